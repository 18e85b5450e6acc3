int sushi_command(int c,char**v){return c+!v;}
