/* Text with separated fields, as spreadsheets save it: the fields as numbers or as texts. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "internal.h"

/* ---- Fields ---- */

/* A separator of ' ' stands for any run of blanks and tabs. `line` counts from 1. */
typedef struct {
    const char *at, *end;
    char separator;
    size_t line;
    size_t blank_rows; /* how many rows of empty cells were passed over; empty lines are none */
} table_reader;

/* The text lies in the file, without its quotes or the blanks around them. */
typedef struct {
    const char *text;
    size_t length;
    bool is_quoted, ends_record;
    bool is_broken; /* its quote is never closed, or more follows the closing one */
} field;

static bool is_line_end(char c) { return c == '\n' || c == '\r'; }

static bool is_padding(const table_reader *reader, char c) {
    return c == ' ' || (c == '\t' && reader->separator != '\t');
}

static void skip_padding(table_reader *reader) {
    while (reader->at < reader->end && is_padding(reader, *reader->at))
        reader->at++;
}

/* Steps over one character. A carriage return and a line feed together end one line. */
static void advance(table_reader *reader) {
    char c = *reader->at++;
    if (c == '\r' && reader->at < reader->end && *reader->at == '\n')
        reader->at++;
    if (is_line_end(c))
        reader->line++;
}

static field read_quoted(table_reader *reader) {
    field f = {.text = ++reader->at, .is_quoted = true, .is_broken = true};
    while (reader->at < reader->end) {
        if (*reader->at != '"') {
            advance(reader);
        } else if (reader->end - reader->at > 1 && reader->at[1] == '"') {
            reader->at += 2;
        } else {
            f.length = (size_t)(reader->at++ - f.text);
            f.is_broken = false;
            break;
        }
    }
    return f;
}

static field read_bare(table_reader *reader) {
    field f = {.text = reader->at};
    const char *at = reader->at;
    char other = reader->separator;
    if (other == ' ')
        other = '\t';
    while (at < reader->end && *at != reader->separator && *at != other && !is_line_end(*at))
        at++;
    reader->at = at;
    while (at > f.text && is_padding(reader, at[-1]))
        at--;
    f.length = (size_t)(at - f.text);
    return f;
}

static field next_field(table_reader *reader) {
    skip_padding(reader);
    bool is_quoted = reader->at < reader->end && *reader->at == '"';
    field f = is_quoted ? read_quoted(reader) : read_bare(reader);
    if (reader->separator == ' ')
        skip_padding(reader);
    else if (is_quoted && read_bare(reader).length > 0)
        f.is_broken = true;

    f.ends_record = reader->at == reader->end || is_line_end(*reader->at);
    if (reader->at < reader->end && (f.ends_record || reader->separator != ' '))
        advance(reader);
    return f;
}

/* Passes over records that hold nothing, and says whether another follows. */
static bool find_record(table_reader *reader) {
    while (reader->at < reader->end) {
        table_reader ahead = *reader;
        field f = next_field(&ahead);
        bool has_cells = f.is_quoted || !f.ends_record;
        while (f.length == 0 && !f.is_broken && !f.ends_record)
            f = next_field(&ahead);
        if (f.length > 0 || f.is_broken)
            return true;
        *reader = ahead;
        reader->blank_rows += has_cells;
    }
    return false;
}

/* ---- Numbers ---- */

/* inst/+mpstensor/+files/read_table.m has the same list. 1,234 and 1.234 could be thousands. */
typedef enum {
    CELL_BLANK,
    CELL_MISSING, /* a word such as NA */
    CELL_TEXT,
    CELL_WHOLE,
    CELL_POINT,
    CELL_COMMA,
    CELL_POINT_OR_THOUSANDS,
    CELL_COMMA_OR_THOUSANDS,
    CELL_GROUPED_POINT, /* 1,234.5 or 1,234,567 */
    CELL_GROUPED_COMMA
} cell_kind;

static cell_kind read_word(const char *text, double *value) {
    static const char *const missing[] = {"na", "n/a", "#n/a", "nan", "null", "none", "?"};
    for (size_t i = 0; i < sizeof missing / sizeof *missing; i++)
        if (same_letters(text, missing[i]))
            return CELL_MISSING;
    if (!same_letters(text + (*text == '-' || *text == '+'), "inf"))
        return CELL_TEXT;
    *value = *text == '-' ? -HUGE_VAL : HUGE_VAL;
    return CELL_WHOLE;
}

static size_t count_digits(const char *text) {
    size_t count = 0;
    while (text[count] >= '0' && text[count] <= '9')
        count++;
    return count;
}

/* A sign, digits, a decimal mark with more digits, and an exponent. A comma becomes a point. */
static cell_kind check_number(char *text) {
    char *at = text + (*text == '-' || *text == '+');
    size_t whole = count_digits(at), decimals = 0;
    bool could_be_thousands = whole >= 1 && whole <= 3 && *at != '0';
    at += whole;

    char *point = at, mark = *at;
    bool has_mark = mark == '.' || mark == ',';
    if (has_mark) {
        decimals = count_digits(++at);
        at += decimals;
    }
    could_be_thousands = could_be_thousands && decimals == 3 && !*at;

    if (*at == 'e' || *at == 'E') {
        char *digits = at + 1 + (at[1] == '-' || at[1] == '+');
        if (count_digits(digits) > 0)
            at = digits + count_digits(digits);
    }
    if (*at || whole + decimals == 0)
        return CELL_TEXT;
    if (!has_mark)
        return CELL_WHOLE;
    *point = '.';
    if (mark == '.')
        return could_be_thousands ? CELL_POINT_OR_THOUSANDS : CELL_POINT;
    return could_be_thousands ? CELL_COMMA_OR_THOUSANDS : CELL_COMMA;
}

/* The same for a number with a mark between its thousands, which is taken out. The last
 * three marks are spaces that do not break. */
static cell_kind check_grouped(char *text) {
    static const char *const marks[] = {",", ".", " ", "'", "\xa0", "\xc2\xa0", "\xe2\x80\xaf"};
    char *first = text + (*text == '-' || *text == '+');
    size_t lead = count_digits(first);
    if (lead < 1 || lead > 3 || *first == '0')
        return CELL_TEXT;

    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        size_t length = strlen(marks[i]);
        char *at = first + lead;
        for (; strncmp(at, marks[i], length) == 0 && count_digits(at + length) == 3; at += 3)
            memmove(at, at + length, strlen(at + length) + 1);
        if (at == first + lead)
            continue;
        cell_kind kind = *at == *marks[i] ? CELL_TEXT : check_number(text);
        if (kind == CELL_TEXT || (*marks[i] != ',' && *marks[i] != '.'))
            return kind;
        return *marks[i] == ',' ? CELL_GROUPED_POINT : CELL_GROUPED_COMMA;
    }
    return CELL_TEXT;
}

/* Up to 15 digits and their power of ten are exact doubles, so one division rounds as strtod does,
 * in a fraction of its time. */
static double to_double(const char *text) {
    double digits = 0, scale = 1, factor = 1;
    const char *first = text + (*text == '-');
    for (const char *at = first; *at; at++) {
        if (*at == '.') {
            factor = 10;
        } else if (*at >= '0' && *at <= '9' && at - first < 15) {
            digits = 10 * digits + (*at - '0');
            scale *= factor;
        } else {
            return strtod(text, NULL);
        }
    }
    return (*text == '-' ? -digits : digits) / scale;
}

/* What a field is. Its value is NaN unless it is a number, whose decimal mark may be either. */
static cell_kind read_cell(const field *f, char separator, double *value) {
    static const char typeset_minus[] = "\xe2\x88\x92";
    const char *first = f->text, *end = f->text + f->length;
    while (first < end && *first == ' ')
        first++;
    while (first < end && end[-1] == ' ')
        end--;

    char copy[400], *text = copy; /* the longest double has 309 digits before its point */
    size_t length = (size_t)(end - first);
    *value = (double)NAN;
    if (length == 0)
        return CELL_BLANK;
    if (length >= sizeof copy || memchr(first, 0, length))
        return CELL_TEXT;
    memcpy(copy, first, length);
    copy[length] = '\0';
    if (length > 3 && memcmp(copy, typeset_minus, 3) == 0) {
        text = copy + 2;
        *text = '-';
    }

    cell_kind kind = check_number(text);
    if (kind == CELL_TEXT)
        kind = check_grouped(text);
    if (kind == CELL_GROUPED_COMMA && separator == ',' && !f->is_quoted)
        return CELL_TEXT; /* a code, such as 192.168.100.200 */
    if (kind == CELL_TEXT)
        return read_word(text, value);
    *value = length <= 16 ? to_double(text) : strtod(text, NULL);
    return kind;
}

/* ---- The command ---- */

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

/* Each doubled quote is made single. */
static mxArray *make_text(run *r, const field *f) {
    char *text = run_allocate(r, f->length + 1, 1);
    size_t length = 0;
    for (size_t i = 0; i < f->length; i++) {
        text[length++] = f->text[i];
        if (f->is_quoted && f->text[i] == '"')
            i++;
    }
    text[length] = '\0';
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
