#pragma once

#include "syntax/role_unions.hpp"
