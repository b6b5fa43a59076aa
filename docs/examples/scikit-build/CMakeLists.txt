cmake_minimum_required(VERSION 3.18)
project(superfactorial LANGUAGES C)

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module)
find_package(barnesg REQUIRED)

python_add_library(superfactorial MODULE superfactorial.c WITH_SOABI)
target_link_libraries(superfactorial PRIVATE barnesg::barnesg)
install(TARGETS superfactorial DESTINATION .)
