// Boost.Interval's entry in the race of columns. It reads rows of four bounds from a file, and prints
// for each formula the median nanoseconds per row: by default, then with the rounding mode set once.
#include <algorithm>
#include <boost/numeric/interval.hpp>
#include <chrono>
#include <cstdio>
#include <memory>
#include <vector>

namespace lib = boost::numeric::interval_lib;
using Plain = boost::numeric::interval<double>;
// The default policies have no exp, log or sin. These are the nearest that do.
using Elementary = boost::numeric::interval<
    double, lib::policies<lib::save_state<lib::rounded_transc_opp<double>>, lib::checking_strict<double>>>;

struct Row { double a, b, c, d; };
std::vector<Row> rows;
volatile double kept;

template <class I, class F> double timed(F f) {
  std::vector<double> times;
  for (int round = 0; round < 7; round++) {
    auto start = std::chrono::steady_clock::now();
    std::unique_ptr<double[]> lo(new double[rows.size()]), hi(new double[rows.size()]);
    for (size_t i = 0; i < rows.size(); i++) {
      I value = f(I(rows[i].a, rows[i].b), I(rows[i].c, rows[i].d));
      lo[i] = value.lower();
      hi[i] = value.upper();
    }
    times.push_back(std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start).count());
    for (size_t i = 0; i < rows.size(); i++) kept = lo[i] + hi[i];
  }
  std::sort(times.begin(), times.end());
  return times[3] / rows.size();
}

template <class I, class F> void race(const char *name, F f) {
  double byDefault = timed<I>(f);
  typename I::traits_type::rounding mode;
  printf("%s %f %f\n", name, byDefault, timed<typename lib::unprotect<I>::type>(f));
}

int main(int, char **arguments) {
  FILE *file = fopen(arguments[1], "rb");
  for (Row row; fread(&row, sizeof row, 1, file);) rows.push_back(row);
  race<Plain>("x+y", [](auto x, auto y) { return x + y; });
  race<Plain>("x*y", [](auto x, auto y) { return x * y; });
  race<Plain>("x/y", [](auto x, auto y) { return x / y; });
  race<Plain>("sqrt(x)", [](auto x, auto) { return sqrt(x); });
  race<Plain>("5*y/(x+y)", [](auto x, auto y) { return 5.0 * y / (x + y); });
  race<Elementary>("exp(x)", [](auto x, auto) { return exp(x); });
  race<Elementary>("log(x)", [](auto x, auto) { return log(x); });
  race<Elementary>("sin(x)", [](auto x, auto) { return sin(x); });
}
