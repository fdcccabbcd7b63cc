// GLPK's solvers refer to its presolver, cut generators, heuristics and file output, which LinearProgram
// never turns on. These take their place, and keep a third of GLPK's code out of the wasm.
extern "C" {
#include <env.h>
#include <ios.h>
#include <npp.h>
}

#include <cstdlib>

namespace {

[[noreturn]] void omitted() {
  glp_error("this part of GLPK is not in the build\n");
  std::abort();
}

}  // namespace

// clang-format off
NPP* npp_create_wksp() { omitted(); }
void npp_load_prob(NPP*, glp_prob*, int, int, int) { omitted(); }
int npp_simplex(NPP*, const glp_smcp*) { omitted(); }
int npp_integer(NPP*, const glp_iocp*) { omitted(); }
void npp_build_prob(NPP*, glp_prob*) { omitted(); }
void npp_postprocess(NPP*, glp_prob*) { omitted(); }
void npp_unload_sol(NPP*, glp_prob*) { omitted(); }
void npp_delete_wksp(NPP*) { omitted(); }

int glp_gmi_gen(glp_prob*, glp_prob*, int) { omitted(); }
glp_mir* glp_mir_init(glp_prob*) { omitted(); }
int glp_mir_gen(glp_prob*, glp_mir*, glp_prob*) { omitted(); }
void glp_mir_free(glp_mir*) { omitted(); }
glp_cov* glp_cov_init(glp_prob*) { omitted(); }
void glp_cov_gen1(glp_prob*, glp_cov*, glp_prob*) { omitted(); }
void glp_cov_free(glp_cov*) { omitted(); }
glp_cfg* glp_cfg_init(glp_prob*) { omitted(); }
int glp_clq_cut(glp_prob*, glp_cfg*, int*, double*) { omitted(); }
void glp_cfg_free(glp_cfg*) { omitted(); }

void ios_feas_pump(glp_tree*) { omitted(); }
void ios_proxy_heur(glp_tree*) { omitted(); }
int glp_write_mip(glp_prob*, const char*) { omitted(); }
// clang-format on
