/* Newton's law of cooling, with only those functions of FMI 2 that this study calls.
   It stands in for an FMU that a modelling tool exports. */
#include <math.h>
#include <stdlib.h>

enum { OK };
enum { INITIAL, AMBIENT, TAU, TEMPERATURE, COUNT };

void *fmi2Instantiate(const char *name, int type, const char *guid, const char *resources,
                      const void *callbacks, int visible, int logging) {
  double *v = calloc(COUNT, sizeof(double));
  if (v) {
    v[INITIAL] = 90;
    v[AMBIENT] = 20;
    v[TAU] = 60;
  }
  return v;
}

int fmi2SetReal(double *v, const unsigned references[], size_t count, const double values[]) {
  for (size_t i = 0; i < count; i++) v[references[i]] = values[i];
  return OK;
}

int fmi2GetReal(double *v, const unsigned references[], size_t count, double values[]) {
  for (size_t i = 0; i < count; i++) values[i] = v[references[i]];
  return OK;
}

int fmi2SetupExperiment(double *v, int hasTolerance, double tolerance, double start, int hasStop,
                        double stop) {
  return OK;
}

int fmi2EnterInitializationMode(double *v) { return OK; }

int fmi2ExitInitializationMode(double *v) {
  v[TEMPERATURE] = v[INITIAL];
  return OK;
}

int fmi2DoStep(double *v, double time, double step, int final) {
  v[TEMPERATURE] = v[AMBIENT] + (v[TEMPERATURE] - v[AMBIENT]) * exp(-step / v[TAU]);
  return OK;
}

int fmi2Terminate(double *v) { return OK; }

void fmi2FreeInstance(double *v) { free(v); }
