/* An FMU for both versions of the standard: x' = -k x + u, solved exactly. It refuses calls that
   are out of order, and misbehaves at time 0.5 as its parameter "mode" says. */
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { OK, WARNING, DISCARD, ERROR, FATAL };
enum { INSTANTIATED, INITIALIZING, STEPPING, ENDED };
enum { SOUND, FAIL, CRASH, HANG, DOOM, STOP, EXIT };
enum { K, X, U, MODE, FLAG, GRADE, TAG, ECHO, STEPS, LIVES, RESOURCE, TOLERANCE, SEED, WEIGHTS, COUNT };

typedef struct {
  void (*logger)(void *, const char *, int, const char *, const char *, ...);
  void *(*allocate)(size_t, size_t);
  void (*release)(void *);
  void *finished, *environment;
} Callbacks;

typedef struct {
  double value[COUNT], weights[3], time, stop;
  int state;
  const Callbacks *callbacks;
  void (*log)(void *, int, const char *, const char *);
} Unit;

static int lives;
static bool doomed;

static void *start(Unit *u, const char *token, const char *folder, const char *file) {
  char path[4096];
  snprintf(path, sizeof path, "%s%s", folder, file);
  FILE *resource = fopen(path, "r");
  if (doomed || strcmp(token, "{probe}") || !resource) return NULL;
  if (fscanf(resource, "%lf", &u->value[RESOURCE]) != 1) return NULL;
  fclose(resource);
  puts("what an FMU prints is no part of the protocol");
  u->value[K] = u->value[X] = 1;
  u->value[LIVES] = ++lives;
  for (int i = 0; i < 3; i++) u->weights[i] = 10 * (i + 1);
  return u;
}

static int move(Unit *u, int from, int to) {
  if (u->state != from) return ERROR;
  u->state = to;
  return OK;
}

static int set(Unit *u, unsigned reference, double value) {
  bool late = reference == U && u->callbacks;
  if (u->state != (late ? INITIALIZING : INSTANTIATED)) return ERROR;
  u->value[reference] = value;
  return OK;
}

static double get(Unit *u, unsigned reference) {
  double *v = u->value;
  return reference == ECHO ? v[FLAG] + 10 * v[GRADE] + 100 * v[TAG] : v[reference];
}

static int step(Unit *u, double time, double length) {
  double *v = u->value;
  if (u->state != STEPPING || length <= 0 || fabs(time - u->time) > 1e-12) return ERROR;
  if (time + length > u->stop + 1e-12) return ERROR;
  if (time > 0.499) switch ((int)v[MODE]) {
      case FAIL:
        if (u->log) u->log(NULL, ERROR, "error", "solver gave up after 3 tries at 0.5");
        else u->callbacks->logger(NULL, "", ERROR, "error", "%s gave up after %d %s at %g",
                                  "solver", 3, "tries", time);
        return ERROR;
      case CRASH: *(volatile int *)0 = 1; break;
      case HANG: sleep(600); break;
      case DOOM: doomed = true; return FATAL;
      case STOP: return DISCARD;
      case EXIT: exit(0);
    }
  v[X] = v[U] / v[K] + (v[X] - v[U] / v[K]) * exp(-v[K] * length);
  v[STEPS]++;
  u->time = time + length;
  return OK;
}

#define ACCESS2(Name, type) \
  int fmi2Set##Name(Unit *u, const unsigned *r, size_t n, const type *v) { \
    return n == 1 ? set(u, *r, *v) : ERROR; } \
  int fmi2Get##Name(Unit *u, const unsigned *r, size_t n, type *v) { \
    *v = (type)get(u, *r); return n == 1 ? OK : ERROR; }
#define ACCESS3(Name, type) \
  int fmi3Set##Name(Unit *u, const uint32_t *r, size_t n, const type *v, size_t values) { \
    if (n != 1 || values != (*r == WEIGHTS ? 3 : 1)) return ERROR; \
    for (size_t i = 0; *r == WEIGHTS && i < 3; i++) u->weights[i] = v[i]; \
    return set(u, *r, *v); } \
  int fmi3Get##Name(Unit *u, const uint32_t *r, size_t n, type *v, size_t values) { \
    if (n != 1 || values != (*r == WEIGHTS ? 3 : 1)) return ERROR; \
    for (size_t i = 0; i < values; i++) v[i] = (type)(*r == WEIGHTS ? u->weights[i] : get(u, *r)); \
    return OK; }

ACCESS2(Real, double) ACCESS2(Integer, int) ACCESS2(Boolean, int)
ACCESS3(Float64, double) ACCESS3(Float32, float) ACCESS3(Int32, int32_t) ACCESS3(UInt8, uint8_t)
ACCESS3(Int64, int64_t) ACCESS3(Boolean, bool)

void *fmi2Instantiate(const char *name, int type, const char *guid, const char *location,
                      const Callbacks *callbacks, int visible, int logging) {
  if (type != 1 || strncmp(location, "file:///", 8)) return NULL;
  Unit *u = callbacks->allocate(1, sizeof(Unit));
  u->callbacks = callbacks;
  return start(u, guid, location + 7, "/number.txt");
}
void fmi2FreeInstance(Unit *u) { u->callbacks->release(u); }
int fmi2SetupExperiment(Unit *u, int given, double tolerance, double from, int ends, double stop) {
  u->value[TOLERANCE] = given ? tolerance : -1;
  u->time = from;
  u->stop = ends ? stop : INFINITY;
  return move(u, INSTANTIATED, INSTANTIATED);
}
int fmi2EnterInitializationMode(Unit *u) { return move(u, INSTANTIATED, INITIALIZING); }
int fmi2ExitInitializationMode(Unit *u) { return move(u, INITIALIZING, STEPPING); }
int fmi2Terminate(Unit *u) { return move(u, STEPPING, ENDED); }
int fmi2SetString(Unit *u, const unsigned *r, size_t n, const char **v) {
  return set(u, *r, strlen(*v));
}
int fmi2DoStep(Unit *u, double time, double length, int final) { return step(u, time, length); }
int fmi2GetBooleanStatus(Unit *u, int kind, int *value) {
  *value = u->value[MODE] == STOP;
  return kind == 3 ? OK : DISCARD;
}
int fmi2GetRealStatus(Unit *u, int kind, double *value) {
  *value = u->time;
  return kind == 2 ? OK : DISCARD;
}

void *fmi3InstantiateCoSimulation(const char *name, const char *token, const char *resources,
                                  bool visible, bool logging, bool events, bool early,
                                  const uint32_t *required, size_t count, void *environment,
                                  void (*log)(void *, int, const char *, const char *),
                                  void *update) {
  if (events || early || count) return NULL;
  Unit *u = calloc(1, sizeof(Unit));
  u->log = log;
  return start(u, token, resources, "number.txt");
}
void fmi3FreeInstance(Unit *u) { free(u); }
int fmi3EnterInitializationMode(Unit *u, bool given, double tolerance, double from, bool ends,
                                double stop) {
  fmi2SetupExperiment(u, given, tolerance, from, ends, stop);
  return move(u, INSTANTIATED, INITIALIZING);
}
int fmi3ExitInitializationMode(Unit *u) { return move(u, INITIALIZING, STEPPING); }
int fmi3Terminate(Unit *u) { return move(u, STEPPING, ENDED); }
int fmi3SetString(Unit *u, const uint32_t *r, size_t n, const char **v, size_t values) {
  return set(u, *r, strlen(*v));
}
int fmi3DoStep(Unit *u, double time, double length, bool final, bool *event, bool *terminate,
               bool *early, double *last) {
  int status = step(u, time, length);
  *event = *early = false;
  *terminate = status == DISCARD;
  *last = u->time;
  return status == DISCARD ? OK : status;
}
