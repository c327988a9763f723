/* What the MEX functions do. Each gateway names its method and its form, and calls one of these. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "../core/model.h"
#include "call.h"

void train_command(call *c, method which, const char *usage);
void project_command(call *c, bool tucker, const char *usage);
void reconstruct_command(call *c, bool tucker, const char *usage);

#endif
