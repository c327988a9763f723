#include "table.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "../gateway/value.h"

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

bool find_record(table_reader *reader) {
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

field next_field(table_reader *reader) {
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

size_t copy_field(const field *f, char *to) {
    size_t length = 0;
    for (size_t i = 0; i < f->length; i++) {
        to[length++] = f->text[i];
        if (f->is_quoted && f->text[i] == '"')
            i++;
    }
    return length;
}

/* ---- Numbers ---- */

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

cell_kind read_cell(const field *f, char separator, double *value) {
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
