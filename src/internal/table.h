/* Text with separated fields, as spreadsheets save it: one field at a time, and its number. */
#ifndef TABLE_H
#define TABLE_H

#include <stdbool.h>
#include <stddef.h>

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

/* Passes over records that hold nothing, and says whether another follows. */
bool find_record(table_reader *reader);
field next_field(table_reader *reader);

/* Copies a field's text with each doubled quote made single, and returns its length. */
size_t copy_field(const field *f, char *to);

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

/* What a field is. Its value is NaN unless it is a number, whose decimal mark may be either. */
cell_kind read_cell(const field *f, char separator, double *value);

#endif
