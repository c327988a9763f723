/* The fields of a table, as numbers or as texts. */
#include <string.h>

#include "internal.h"
#include "table.h"

enum { RECORDS_PER_POLL = 4096, FACT_COUNT = 4 };

static table_reader open_table(call *c) {
    const mxArray *bytes = c->inputs[1];
    phrase separator = read_text(c->inputs[2]);
    if (!mxIsUint8(bytes) || mxIsComplex(bytes) || strlen(separator.text) != 1)
        run_fail(&c->run, "usage", "a table is bytes, with one character that separates fields");
    size_t count = mxGetNumberOfElements(bytes);
    const char *text = count ? mxGetData(bytes) : "";
    return (table_reader){text, text + count, separator.text[0], 1, 0};
}

static size_t read_count(call *c, int input) {
    double count = 0;
    if (read_numbers(c->inputs[input], &count, 1) != 1 || !are_whole(&count, 1, 0, 1e15))
        run_fail(&c->run, "usage", "%s is no count", describe(c->inputs[input]).text);
    return (size_t)count;
}

/* Writes the facts that internal.h lists. */
static void survey_record(table_reader *reader, double *facts) {
    size_t line = reader->line, count = 0, filled = 0;
    bool is_broken = false;
    field f;
    do {
        f = next_field(reader);
        count++;
        filled = f.length > 0 ? count : filled;
        is_broken = is_broken || f.is_broken;
    } while (!f.ends_record);
    facts[0] = (double)line;
    facts[1] = is_broken ? 0 : (double)count;
    facts[2] = (double)filled;
    facts[3] = (double)reader->blank_rows;
}

static mxArray *survey_table(run *r, table_reader reader) {
    size_t count = 0, room = 1024;
    double *facts = run_doubles(r, FACT_COUNT, room);
    for (; find_record(&reader); count++) {
        if (count == room) {
            double *more = run_doubles(r, FACT_COUNT, room *= 2);
            memcpy(more, facts, FACT_COUNT * count * sizeof *facts);
            run_free(r, facts);
            facts = more;
            run_poll(r);
        }
        survey_record(&reader, facts + FACT_COUNT * count);
    }
    return make_array(&(shape){2, {FACT_COUNT, count}, REAL}, facts);
}

/* Fields beyond `width` are passed over, and those that a record lacks are blank. */
static void read_values(call *c, table_reader reader, size_t width, size_t count) {
    run *r = &c->run;
    run_require_memory(r, (double)width * (double)count * (sizeof(double) + 2));
    c->outputs[0] = make_output(r, &(shape){1, {width}, REAL}, count, ELEMENT_DOUBLE);
    c->outputs[1] = make_output(r, &(shape){1, {width}, REAL}, count, ELEMENT_UINT8);
    double *values = mxGetData(c->outputs[0]);
    unsigned char *kinds = mxGetData(c->outputs[1]), *lengths = NULL;
    if (c->output_count > 2) {
        c->outputs[2] = make_output(r, &(shape){1, {width}, REAL}, count, ELEMENT_UINT8);
        lengths = mxGetData(c->outputs[2]);
    }

    for (size_t record = 0; record < count; record++) {
        field f = {.text = "", .ends_record = !find_record(&reader)};
        for (size_t column = 0; column < width || !f.ends_record; column++) {
            f = f.ends_record ? (field){.text = "", .ends_record = true} : next_field(&reader);
            if (column < width) {
                size_t at = column + width * record;
                kinds[at] = (unsigned char)read_cell(&f, reader.separator, values + at);
                if (lengths)
                    lengths[at] = (unsigned char)f.length;
            }
        }
        if (record % RECORDS_PER_POLL == 0)
            run_poll(r);
    }
}

static mxArray *make_text(run *r, const field *f) {
    char *text = run_allocate(r, f->length + 1, 1);
    text[copy_field(f, text)] = '\0';
    mxArray *made = mxCreateString(text);
    run_free(r, text);
    return made;
}

/* The fields `first` to `last` of each record, counted from 1. */
static mxArray *read_texts(run *r, table_reader reader, size_t first, size_t last, size_t count) {
    size_t width = last + 1 - first;
    run_require_memory(r, (double)width * (double)count * 200);
    mxArray *texts = mxCreateCellMatrix((mwSize)width, (mwSize)count);
    for (size_t record = 0; record < count; record++) {
        field f = {.text = "", .ends_record = !find_record(&reader)};
        for (size_t column = 1; column <= last || !f.ends_record; column++) {
            f = f.ends_record ? (field){.text = "", .ends_record = true} : next_field(&reader);
            if (column >= first && column <= last)
                mxSetCell(texts, (mwIndex)(column - first + width * record), make_text(r, &f));
        }
    }
    return texts;
}

void table_command(call *c) {
    const char *usage = "mpstensor_core ('table', part, bytes, separator, ...); see internal.h";
    check_counts(c, 3, 6, 3, usage);
    phrase part = read_text(c->inputs[0]);
    table_reader reader = open_table(c);
    bool has_one_output = c->output_count <= 1;

    if (strcmp(part.text, "records") == 0 && has_one_output) {
        c->outputs[0] = survey_table(&c->run, reader);
    } else if (strcmp(part.text, "values") == 0 && c->input_count == 5 && !has_one_output) {
        read_values(c, reader, read_count(c, 3), read_count(c, 4));
    } else if (strcmp(part.text, "texts") == 0 && c->input_count == 6 && has_one_output &&
               read_count(c, 3) >= 1 && read_count(c, 3) <= read_count(c, 4)) {
        c->outputs[0] =
            read_texts(&c->run, reader, read_count(c, 3), read_count(c, 4), read_count(c, 5));
    } else {
        run_fail(&c->run, "usage", "the form is %s", usage);
    }
}
