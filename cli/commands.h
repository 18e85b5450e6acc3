/* The subcommands. Each takes the arguments after its name and returns the exit status. */
#pragma once

int process_command(const char *process, int count, char **arguments);
int coefficients_command(int count, char **arguments);
int pdf_command(int count, char **arguments);
int sushi_command(int count, char **arguments);
