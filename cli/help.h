/* The help texts, the manual page, and the lists that shell completion reads. Each function returns
 * the exit status. */
#pragma once

/* The general help for NULL, else that of a process. */
int print_help(const char *name);

/* Writes the general help as a manual page; NULL is stdout. */
int write_man_page(const char *path);

/* The names of the processes, a line each. */
int print_processes(void);

/* Every flag of a process and what it takes, a line each. */
int print_flags(const char *process);
