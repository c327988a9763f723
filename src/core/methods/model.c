/* Using a trained model. */
#include "tasks.h"

shape core_shape(const model *m) { return m->method->layout->core_shape(m); }

shape factor_shape(const model *m, int place) { return m->method->layout->factor_shape(m, place); }

void append_core(run *r, chain *c, const model *m, const shape *core) {
    chain_arrange(r, c, core, m->method->layout->core_axes);
}

void start_projection(run *r, chain *c, const model *m) {
    shape core = core_shape(m);
    chain_start(c, &m->sample, NULL);
    m->method->layout->append_projection(r, c, m);
    append_core(r, c, m, &core);
}

void append_reconstruction(run *r, chain *c, const model *m) {
    m->method->layout->append_reconstruction(r, c, m);
    chain_arrange(r, c, &m->sample, NULL);
}

void project(run *r, const model *m, const source *samples, const destination *cores) {
    stream s = stream_open(r, samples, false);
    chain c;
    s.mean = m->mean;
    start_projection(r, &c, m);
    collect(r, &s, &c, &(collection){.to = cores});
}

void reconstruct(run *r, const model *m, const source *cores, const destination *samples) {
    stream s = stream_open(r, cores, false);
    chain c;
    /* The work is in the size of the samples, not of the cores. */
    stream_share_work(r, &s, element_count(&m->sample));
    chain_start(&c, &cores->sample, NULL);
    append_reconstruction(r, &c, m);
    collect(r, &s, &c, &(collection){.to = samples, .offset = m->mean});
}
