cmake_minimum_required(VERSION 3.25)
project(example LANGUAGES CXX)

if(TEMPORA_URL)
  include(FetchContent)
  FetchContent_Declare(tempora GIT_REPOSITORY ${TEMPORA_URL} GIT_TAG ${TEMPORA_COMMIT})
  FetchContent_MakeAvailable(tempora)
else()
  find_package(tempora 1.0 REQUIRED)
endif()

add_executable(example main.cpp)
target_link_libraries(example PRIVATE tempora::core)
