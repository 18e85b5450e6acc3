/* The subcommands. Each takes the arguments after its name and returns the exit status. */
#pragma once

int process_command(const char *process, int count, char **arguments);
int coefficients_command(int count, char **arguments);
int pdf_command(int count, char **arguments);
int sushi_command(int count, char **arguments);

/* The general help for NULL, else that of a process. */
int print_help(const char *process);

/* Writes the general help as a manual page; NULL is stdout. */
int write_man_page(const char *path);

/* Every flag of a process, a line each, for shell completion. */
int print_flags(const char *process);
