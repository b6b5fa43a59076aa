# Builds barnesg from its sources, with Meson and Ninja, and links it statically.
# Configure with -DBARNESG_SOURCE=<the barnesg checkout>.
cmake_minimum_required(VERSION 3.16)
project(example LANGUAGES C)

include(ExternalProject)
set(binary "${CMAKE_BINARY_DIR}/barnesg")
set(archive "${binary}/csrc/libbarnesg.a")
ExternalProject_Add(barnesg
  SOURCE_DIR "${BARNESG_SOURCE}"
  BINARY_DIR "${binary}"
  CONFIGURE_COMMAND meson setup <BINARY_DIR> <SOURCE_DIR>
  BUILD_COMMAND ninja csrc/libbarnesg.a
  BUILD_BYPRODUCTS "${archive}"
  INSTALL_COMMAND "")

add_executable(example ../c/example.c)
add_dependencies(example barnesg)
target_include_directories(example PRIVATE "${BARNESG_SOURCE}/csrc/include")
target_link_libraries(example PRIVATE "${archive}" m)
# Leave out the functions that are not called. The last flag does that for a shared object.
target_link_options(example PRIVATE
  "LINKER:$<IF:$<PLATFORM_ID:Darwin>,-dead_strip,--gc-sections$<COMMA>--exclude-libs=libbarnesg.a>")
