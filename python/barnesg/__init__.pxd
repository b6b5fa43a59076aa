# The declarations of barnesg.h, which documents them. All may be called without the GIL.
#
# Compile with barnesg.get_include(), and link with the library "barnesg" in barnesg.get_library_dir().

cdef extern from "barnesg.h" nogil:
    enum:
        BARNESG_VERSION_MAJOR
        BARNESG_VERSION_MINOR
        BARNESG_VERSION_PATCH
    const char *BARNESG_VERSION

    # Laid out as float complex, double complex and long double complex, so pointers may be cast.
    ctypedef struct barnesg_complexf:
        float re, im
    ctypedef struct barnesg_complex:
        double re, im
    ctypedef struct barnesg_complexl:
        long double re, im

    # The unevaluated sum hi + lo.
    ctypedef struct barnesg_dd:
        double hi, lo
    ctypedef struct barnesg_complex_dd:
        barnesg_complex hi, lo

    const char *barnesg_version()
    const char *barnesg_cpu_target()

    # Generated from python/tablegen/catalogue.py.

    float barnesg_loggammaf(float x)
    double barnesg_loggamma(double x)
    long double barnesg_loggammal(long double x)
    barnesg_complexf barnesg_cloggammaf(barnesg_complexf z)
    barnesg_complex barnesg_cloggamma(barnesg_complex z)
    barnesg_complexl barnesg_cloggammal(barnesg_complexl z)
    void barnesg_loggammaf_array(const float *x, float *out, size_t n)
    void barnesg_loggamma_array(const double *x, double *out, size_t n)
    void barnesg_loggammal_array(const long double *x, long double *out, size_t n)
    void barnesg_cloggammaf_array(const barnesg_complexf *z, barnesg_complexf *out, size_t n)
    void barnesg_cloggamma_array(const barnesg_complex *z, barnesg_complex *out, size_t n)
    void barnesg_cloggammal_array(const barnesg_complexl *z, barnesg_complexl *out, size_t n)

    float barnesg_logbarnesgf(float x)
    double barnesg_logbarnesg(double x)
    long double barnesg_logbarnesgl(long double x)
    barnesg_complexf barnesg_clogbarnesgf(barnesg_complexf z)
    barnesg_complex barnesg_clogbarnesg(barnesg_complex z)
    barnesg_complexl barnesg_clogbarnesgl(barnesg_complexl z)
    void barnesg_logbarnesgf_array(const float *x, float *out, size_t n)
    void barnesg_logbarnesg_array(const double *x, double *out, size_t n)
    void barnesg_logbarnesgl_array(const long double *x, long double *out, size_t n)
    void barnesg_clogbarnesgf_array(const barnesg_complexf *z, barnesg_complexf *out, size_t n)
    void barnesg_clogbarnesg_array(const barnesg_complex *z, barnesg_complex *out, size_t n)
    void barnesg_clogbarnesgl_array(const barnesg_complexl *z, barnesg_complexl *out, size_t n)

    float barnesg_gammaf(float x)
    double barnesg_gamma(double x)
    long double barnesg_gammal(long double x)
    barnesg_complexf barnesg_cgammaf(barnesg_complexf z)
    barnesg_complex barnesg_cgamma(barnesg_complex z)
    barnesg_complexl barnesg_cgammal(barnesg_complexl z)
    void barnesg_gammaf_array(const float *x, float *out, size_t n)
    void barnesg_gamma_array(const double *x, double *out, size_t n)
    void barnesg_gammal_array(const long double *x, long double *out, size_t n)
    void barnesg_cgammaf_array(const barnesg_complexf *z, barnesg_complexf *out, size_t n)
    void barnesg_cgamma_array(const barnesg_complex *z, barnesg_complex *out, size_t n)
    void barnesg_cgammal_array(const barnesg_complexl *z, barnesg_complexl *out, size_t n)

    float barnesg_barnesgf(float x)
    double barnesg_barnesg(double x)
    long double barnesg_barnesgl(long double x)
    barnesg_complexf barnesg_cbarnesgf(barnesg_complexf z)
    barnesg_complex barnesg_cbarnesg(barnesg_complex z)
    barnesg_complexl barnesg_cbarnesgl(barnesg_complexl z)
    void barnesg_barnesgf_array(const float *x, float *out, size_t n)
    void barnesg_barnesg_array(const double *x, double *out, size_t n)
    void barnesg_barnesgl_array(const long double *x, long double *out, size_t n)
    void barnesg_cbarnesgf_array(const barnesg_complexf *z, barnesg_complexf *out, size_t n)
    void barnesg_cbarnesg_array(const barnesg_complex *z, barnesg_complex *out, size_t n)
    void barnesg_cbarnesgl_array(const barnesg_complexl *z, barnesg_complexl *out, size_t n)

    float barnesg_gammalnf(float x)
    double barnesg_gammaln(double x)
    long double barnesg_gammalnl(long double x)
    void barnesg_gammalnf_array(const float *x, float *out, size_t n)
    void barnesg_gammaln_array(const double *x, double *out, size_t n)
    void barnesg_gammalnl_array(const long double *x, long double *out, size_t n)

    float barnesg_barnesglnf(float x)
    double barnesg_barnesgln(double x)
    long double barnesg_barnesglnl(long double x)
    void barnesg_barnesglnf_array(const float *x, float *out, size_t n)
    void barnesg_barnesgln_array(const double *x, double *out, size_t n)
    void barnesg_barnesglnl_array(const long double *x, long double *out, size_t n)

    float barnesg_gammasgnf(float x)
    double barnesg_gammasgn(double x)
    long double barnesg_gammasgnl(long double x)
    void barnesg_gammasgnf_array(const float *x, float *out, size_t n)
    void barnesg_gammasgn_array(const double *x, double *out, size_t n)
    void barnesg_gammasgnl_array(const long double *x, long double *out, size_t n)

    float barnesg_barnesgsgnf(float x)
    double barnesg_barnesgsgn(double x)
    long double barnesg_barnesgsgnl(long double x)
    void barnesg_barnesgsgnf_array(const float *x, float *out, size_t n)
    void barnesg_barnesgsgn_array(const double *x, double *out, size_t n)
    void barnesg_barnesgsgnl_array(const long double *x, long double *out, size_t n)

    float barnesg_dilogf(float x)
    double barnesg_dilog(double x)
    long double barnesg_dilogl(long double x)
    barnesg_complexf barnesg_cdilogf(barnesg_complexf z)
    barnesg_complex barnesg_cdilog(barnesg_complex z)
    barnesg_complexl barnesg_cdilogl(barnesg_complexl z)
    void barnesg_dilogf_array(const float *x, float *out, size_t n)
    void barnesg_dilog_array(const double *x, double *out, size_t n)
    void barnesg_dilogl_array(const long double *x, long double *out, size_t n)
    void barnesg_cdilogf_array(const barnesg_complexf *z, barnesg_complexf *out, size_t n)
    void barnesg_cdilog_array(const barnesg_complex *z, barnesg_complex *out, size_t n)
    void barnesg_cdilogl_array(const barnesg_complexl *z, barnesg_complexl *out, size_t n)

    barnesg_dd barnesg_loggamma_dd(barnesg_dd x)
    barnesg_complex_dd barnesg_cloggamma_dd(barnesg_complex_dd z)
    barnesg_dd barnesg_logbarnesg_dd(barnesg_dd x)
    barnesg_complex_dd barnesg_clogbarnesg_dd(barnesg_complex_dd z)
    void barnesg_loggamma_dd_array(const barnesg_dd *x, barnesg_dd *out, size_t n)
    void barnesg_cloggamma_dd_array(const barnesg_complex_dd *z, barnesg_complex_dd *out, size_t n)
    void barnesg_logbarnesg_dd_array(const barnesg_dd *x, barnesg_dd *out, size_t n)
    void barnesg_clogbarnesg_dd_array(const barnesg_complex_dd *z, barnesg_complex_dd *out, size_t n)

    # End of the generated part.
