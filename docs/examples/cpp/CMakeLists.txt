cmake_minimum_required(VERSION 3.16)
project(example LANGUAGES CXX)

find_package(barnesg 0.1 REQUIRED)

add_executable(example example.cpp)
target_compile_features(example PRIVATE cxx_std_17)
target_link_libraries(example PRIVATE barnesg::barnesg)
