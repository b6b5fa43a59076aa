// An array of std::complex, and single numbers, checked against G(z + 1) = Gamma(z) G(z).
#include <cstdlib>
#include <iostream>
#include <vector>

#include <barnesg.hpp>

int main() {
    std::vector<std::complex<double>> z, values(100);
    for (int k = 1; k <= 100; k++) z.emplace_back(2, k / 20.0);
    barnesg::logbarnesg(z.data(), values.data(), z.size());
    std::cout << "ln G" << z.back() << " = " << values.back() << '\n';

    for (std::size_t i = 0; i < z.size(); i++) {
        const auto error = barnesg::logbarnesg(z[i] + 1.0) - barnesg::loggamma(z[i]) - values[i];
        if (!(std::abs(error) < 1e-13)) return EXIT_FAILURE;
    }
}
