/* What the MEX functions do. Each gateway names its method and its form, and calls one of these. */
#ifndef COMMANDS_H
#define COMMANDS_H

#include "call.h"
#include "methods/layouts.h"

void train_command(call *c, const char *method_name, const char *usage);
void project_command(call *c, const layout *arranged, const char *usage);
void reconstruct_command(call *c, const layout *arranged, const char *usage);

/* mps_round; or `with_samples`, mps_update. */
void retrain_command(call *c, bool with_samples, const char *usage);

#endif
