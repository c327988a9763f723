/* Takes samples to Tucker cores. The help is in inst/tucker_project.m. */
#include "gateway/commands.h"

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
    ON_EXIT(close_call) call c = open_call(nlhs, plhs, nrhs, prhs);
    project_command(&c, true, "R = tucker_project (model, Y, ...)");
}
