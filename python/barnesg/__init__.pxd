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

    float barnesg_rgammaf(float x)
    double barnesg_rgamma(double x)
    long double barnesg_rgammal(long double x)
    barnesg_complexf barnesg_crgammaf(barnesg_complexf z)
    barnesg_complex barnesg_crgamma(barnesg_complex z)
    barnesg_complexl barnesg_crgammal(barnesg_complexl z)
    void barnesg_rgammaf_array(const float *x, float *out, size_t n)
    void barnesg_rgamma_array(const double *x, double *out, size_t n)
    void barnesg_rgammal_array(const long double *x, long double *out, size_t n)
    void barnesg_crgammaf_array(const barnesg_complexf *z, barnesg_complexf *out, size_t n)
    void barnesg_crgamma_array(const barnesg_complex *z, barnesg_complex *out, size_t n)
    void barnesg_crgammal_array(const barnesg_complexl *z, barnesg_complexl *out, size_t n)

    float barnesg_digammaf(float x)
    double barnesg_digamma(double x)
    long double barnesg_digammal(long double x)
    barnesg_complexf barnesg_cdigammaf(barnesg_complexf z)
    barnesg_complex barnesg_cdigamma(barnesg_complex z)
    barnesg_complexl barnesg_cdigammal(barnesg_complexl z)
    void barnesg_digammaf_array(const float *x, float *out, size_t n)
    void barnesg_digamma_array(const double *x, double *out, size_t n)
    void barnesg_digammal_array(const long double *x, long double *out, size_t n)
    void barnesg_cdigammaf_array(const barnesg_complexf *z, barnesg_complexf *out, size_t n)
    void barnesg_cdigamma_array(const barnesg_complex *z, barnesg_complex *out, size_t n)
    void barnesg_cdigammal_array(const barnesg_complexl *z, barnesg_complexl *out, size_t n)

    float barnesg_polygammaf(int order, float x)
    double barnesg_polygamma(int order, double x)
    long double barnesg_polygammal(int order, long double x)
    barnesg_complexf barnesg_cpolygammaf(int order, barnesg_complexf z)
    barnesg_complex barnesg_cpolygamma(int order, barnesg_complex z)
    barnesg_complexl barnesg_cpolygammal(int order, barnesg_complexl z)
    void barnesg_polygammaf_array(const int *order, ptrdiff_t order_step, const float *x, ptrdiff_t x_step,
                                  float *out, size_t n)
    void barnesg_polygamma_array(const int *order, ptrdiff_t order_step, const double *x, ptrdiff_t x_step,
                                 double *out, size_t n)
    void barnesg_polygammal_array(const int *order, ptrdiff_t order_step,
                                  const long double *x, ptrdiff_t x_step, long double *out, size_t n)
    void barnesg_cpolygammaf_array(const int *order, ptrdiff_t order_step,
                                   const barnesg_complexf *z, ptrdiff_t z_step, barnesg_complexf *out,
                                   size_t n)
    void barnesg_cpolygamma_array(const int *order, ptrdiff_t order_step,
                                  const barnesg_complex *z, ptrdiff_t z_step, barnesg_complex *out, size_t n)
    void barnesg_cpolygammal_array(const int *order, ptrdiff_t order_step,
                                   const barnesg_complexl *z, ptrdiff_t z_step, barnesg_complexl *out,
                                   size_t n)

    float barnesg_dlogbarnesgf(float x)
    double barnesg_dlogbarnesg(double x)
    long double barnesg_dlogbarnesgl(long double x)
    barnesg_complexf barnesg_cdlogbarnesgf(barnesg_complexf z)
    barnesg_complex barnesg_cdlogbarnesg(barnesg_complex z)
    barnesg_complexl barnesg_cdlogbarnesgl(barnesg_complexl z)
    void barnesg_dlogbarnesgf_array(const float *x, float *out, size_t n)
    void barnesg_dlogbarnesg_array(const double *x, double *out, size_t n)
    void barnesg_dlogbarnesgl_array(const long double *x, long double *out, size_t n)
    void barnesg_cdlogbarnesgf_array(const barnesg_complexf *z, barnesg_complexf *out, size_t n)
    void barnesg_cdlogbarnesg_array(const barnesg_complex *z, barnesg_complex *out, size_t n)
    void barnesg_cdlogbarnesgl_array(const barnesg_complexl *z, barnesg_complexl *out, size_t n)

    float barnesg_loggamma_difff(float x, float a)
    double barnesg_loggamma_diff(double x, double a)
    long double barnesg_loggamma_diffl(long double x, long double a)
    barnesg_complexf barnesg_cloggamma_difff(barnesg_complexf z, barnesg_complexf a)
    barnesg_complex barnesg_cloggamma_diff(barnesg_complex z, barnesg_complex a)
    barnesg_complexl barnesg_cloggamma_diffl(barnesg_complexl z, barnesg_complexl a)
    void barnesg_loggamma_difff_array(const float *x, ptrdiff_t x_step, const float *a, ptrdiff_t a_step,
                                      float *out, size_t n)
    void barnesg_loggamma_diff_array(const double *x, ptrdiff_t x_step, const double *a, ptrdiff_t a_step,
                                     double *out, size_t n)
    void barnesg_loggamma_diffl_array(const long double *x, ptrdiff_t x_step,
                                      const long double *a, ptrdiff_t a_step, long double *out, size_t n)
    void barnesg_cloggamma_difff_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                       const barnesg_complexf *a, ptrdiff_t a_step, barnesg_complexf *out,
                                       size_t n)
    void barnesg_cloggamma_diff_array(const barnesg_complex *z, ptrdiff_t z_step,
                                      const barnesg_complex *a, ptrdiff_t a_step, barnesg_complex *out,
                                      size_t n)
    void barnesg_cloggamma_diffl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                       const barnesg_complexl *a, ptrdiff_t a_step, barnesg_complexl *out,
                                       size_t n)

    float barnesg_digamma_difff(float x, float a)
    double barnesg_digamma_diff(double x, double a)
    long double barnesg_digamma_diffl(long double x, long double a)
    barnesg_complexf barnesg_cdigamma_difff(barnesg_complexf z, barnesg_complexf a)
    barnesg_complex barnesg_cdigamma_diff(barnesg_complex z, barnesg_complex a)
    barnesg_complexl barnesg_cdigamma_diffl(barnesg_complexl z, barnesg_complexl a)
    void barnesg_digamma_difff_array(const float *x, ptrdiff_t x_step, const float *a, ptrdiff_t a_step,
                                     float *out, size_t n)
    void barnesg_digamma_diff_array(const double *x, ptrdiff_t x_step, const double *a, ptrdiff_t a_step,
                                    double *out, size_t n)
    void barnesg_digamma_diffl_array(const long double *x, ptrdiff_t x_step,
                                     const long double *a, ptrdiff_t a_step, long double *out, size_t n)
    void barnesg_cdigamma_difff_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                      const barnesg_complexf *a, ptrdiff_t a_step, barnesg_complexf *out,
                                      size_t n)
    void barnesg_cdigamma_diff_array(const barnesg_complex *z, ptrdiff_t z_step,
                                     const barnesg_complex *a, ptrdiff_t a_step, barnesg_complex *out,
                                     size_t n)
    void barnesg_cdigamma_diffl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                      const barnesg_complexl *a, ptrdiff_t a_step, barnesg_complexl *out,
                                      size_t n)

    float barnesg_logbarnesg_difff(float x, float a)
    double barnesg_logbarnesg_diff(double x, double a)
    long double barnesg_logbarnesg_diffl(long double x, long double a)
    barnesg_complexf barnesg_clogbarnesg_difff(barnesg_complexf z, barnesg_complexf a)
    barnesg_complex barnesg_clogbarnesg_diff(barnesg_complex z, barnesg_complex a)
    barnesg_complexl barnesg_clogbarnesg_diffl(barnesg_complexl z, barnesg_complexl a)
    void barnesg_logbarnesg_difff_array(const float *x, ptrdiff_t x_step, const float *a, ptrdiff_t a_step,
                                        float *out, size_t n)
    void barnesg_logbarnesg_diff_array(const double *x, ptrdiff_t x_step, const double *a, ptrdiff_t a_step,
                                       double *out, size_t n)
    void barnesg_logbarnesg_diffl_array(const long double *x, ptrdiff_t x_step,
                                        const long double *a, ptrdiff_t a_step, long double *out, size_t n)
    void barnesg_clogbarnesg_difff_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                         const barnesg_complexf *a, ptrdiff_t a_step, barnesg_complexf *out,
                                         size_t n)
    void barnesg_clogbarnesg_diff_array(const barnesg_complex *z, ptrdiff_t z_step,
                                        const barnesg_complex *a, ptrdiff_t a_step, barnesg_complex *out,
                                        size_t n)
    void barnesg_clogbarnesg_diffl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                         const barnesg_complexl *a, ptrdiff_t a_step, barnesg_complexl *out,
                                         size_t n)

    float barnesg_logbarnesg_diff2f(float x, float a, float b)
    double barnesg_logbarnesg_diff2(double x, double a, double b)
    long double barnesg_logbarnesg_diff2l(long double x, long double a, long double b)
    barnesg_complexf barnesg_clogbarnesg_diff2f(barnesg_complexf z, barnesg_complexf a, barnesg_complexf b)
    barnesg_complex barnesg_clogbarnesg_diff2(barnesg_complex z, barnesg_complex a, barnesg_complex b)
    barnesg_complexl barnesg_clogbarnesg_diff2l(barnesg_complexl z, barnesg_complexl a, barnesg_complexl b)
    void barnesg_logbarnesg_diff2f_array(const float *x, ptrdiff_t x_step, const float *a, ptrdiff_t a_step,
                                         const float *b, ptrdiff_t b_step, float *out, size_t n)
    void barnesg_logbarnesg_diff2_array(const double *x, ptrdiff_t x_step, const double *a, ptrdiff_t a_step,
                                        const double *b, ptrdiff_t b_step, double *out, size_t n)
    void barnesg_logbarnesg_diff2l_array(const long double *x, ptrdiff_t x_step,
                                         const long double *a, ptrdiff_t a_step,
                                         const long double *b, ptrdiff_t b_step, long double *out, size_t n)
    void barnesg_clogbarnesg_diff2f_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                          const barnesg_complexf *a, ptrdiff_t a_step,
                                          const barnesg_complexf *b, ptrdiff_t b_step, barnesg_complexf *out,
                                          size_t n)
    void barnesg_clogbarnesg_diff2_array(const barnesg_complex *z, ptrdiff_t z_step,
                                         const barnesg_complex *a, ptrdiff_t a_step,
                                         const barnesg_complex *b, ptrdiff_t b_step, barnesg_complex *out,
                                         size_t n)
    void barnesg_clogbarnesg_diff2l_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                          const barnesg_complexl *a, ptrdiff_t a_step,
                                          const barnesg_complexl *b, ptrdiff_t b_step, barnesg_complexl *out,
                                          size_t n)

    float barnesg_pochf(float x, float a)
    double barnesg_poch(double x, double a)
    long double barnesg_pochl(long double x, long double a)
    barnesg_complexf barnesg_cpochf(barnesg_complexf z, barnesg_complexf a)
    barnesg_complex barnesg_cpoch(barnesg_complex z, barnesg_complex a)
    barnesg_complexl barnesg_cpochl(barnesg_complexl z, barnesg_complexl a)
    void barnesg_pochf_array(const float *x, ptrdiff_t x_step, const float *a, ptrdiff_t a_step, float *out,
                             size_t n)
    void barnesg_poch_array(const double *x, ptrdiff_t x_step, const double *a, ptrdiff_t a_step,
                            double *out, size_t n)
    void barnesg_pochl_array(const long double *x, ptrdiff_t x_step, const long double *a, ptrdiff_t a_step,
                             long double *out, size_t n)
    void barnesg_cpochf_array(const barnesg_complexf *z, ptrdiff_t z_step,
                              const barnesg_complexf *a, ptrdiff_t a_step, barnesg_complexf *out, size_t n)
    void barnesg_cpoch_array(const barnesg_complex *z, ptrdiff_t z_step,
                             const barnesg_complex *a, ptrdiff_t a_step, barnesg_complex *out, size_t n)
    void barnesg_cpochl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                              const barnesg_complexl *a, ptrdiff_t a_step, barnesg_complexl *out, size_t n)

    float barnesg_betaf(float p, float q)
    double barnesg_beta(double p, double q)
    long double barnesg_betal(long double p, long double q)
    barnesg_complexf barnesg_cbetaf(barnesg_complexf p, barnesg_complexf q)
    barnesg_complex barnesg_cbeta(barnesg_complex p, barnesg_complex q)
    barnesg_complexl barnesg_cbetal(barnesg_complexl p, barnesg_complexl q)
    void barnesg_betaf_array(const float *p, ptrdiff_t p_step, const float *q, ptrdiff_t q_step, float *out,
                             size_t n)
    void barnesg_beta_array(const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step,
                            double *out, size_t n)
    void barnesg_betal_array(const long double *p, ptrdiff_t p_step, const long double *q, ptrdiff_t q_step,
                             long double *out, size_t n)
    void barnesg_cbetaf_array(const barnesg_complexf *p, ptrdiff_t p_step,
                              const barnesg_complexf *q, ptrdiff_t q_step, barnesg_complexf *out, size_t n)
    void barnesg_cbeta_array(const barnesg_complex *p, ptrdiff_t p_step,
                             const barnesg_complex *q, ptrdiff_t q_step, barnesg_complex *out, size_t n)
    void barnesg_cbetal_array(const barnesg_complexl *p, ptrdiff_t p_step,
                              const barnesg_complexl *q, ptrdiff_t q_step, barnesg_complexl *out, size_t n)

    float barnesg_betalnf(float p, float q)
    double barnesg_betaln(double p, double q)
    long double barnesg_betalnl(long double p, long double q)
    void barnesg_betalnf_array(const float *p, ptrdiff_t p_step, const float *q, ptrdiff_t q_step,
                               float *out, size_t n)
    void barnesg_betaln_array(const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step,
                              double *out, size_t n)
    void barnesg_betalnl_array(const long double *p, ptrdiff_t p_step,
                               const long double *q, ptrdiff_t q_step, long double *out, size_t n)

    float barnesg_logbetaf(float p, float q)
    double barnesg_logbeta(double p, double q)
    long double barnesg_logbetal(long double p, long double q)
    barnesg_complexf barnesg_clogbetaf(barnesg_complexf p, barnesg_complexf q)
    barnesg_complex barnesg_clogbeta(barnesg_complex p, barnesg_complex q)
    barnesg_complexl barnesg_clogbetal(barnesg_complexl p, barnesg_complexl q)
    void barnesg_logbetaf_array(const float *p, ptrdiff_t p_step, const float *q, ptrdiff_t q_step,
                                float *out, size_t n)
    void barnesg_logbeta_array(const double *p, ptrdiff_t p_step, const double *q, ptrdiff_t q_step,
                               double *out, size_t n)
    void barnesg_logbetal_array(const long double *p, ptrdiff_t p_step,
                                const long double *q, ptrdiff_t q_step, long double *out, size_t n)
    void barnesg_clogbetaf_array(const barnesg_complexf *p, ptrdiff_t p_step,
                                 const barnesg_complexf *q, ptrdiff_t q_step, barnesg_complexf *out,
                                 size_t n)
    void barnesg_clogbeta_array(const barnesg_complex *p, ptrdiff_t p_step,
                                const barnesg_complex *q, ptrdiff_t q_step, barnesg_complex *out, size_t n)
    void barnesg_clogbetal_array(const barnesg_complexl *p, ptrdiff_t p_step,
                                 const barnesg_complexl *q, ptrdiff_t q_step, barnesg_complexl *out,
                                 size_t n)

    float barnesg_binomf(float n, float k)
    double barnesg_binom(double n, double k)
    long double barnesg_binoml(long double n, long double k)
    barnesg_complexf barnesg_cbinomf(barnesg_complexf n, barnesg_complexf k)
    barnesg_complex barnesg_cbinom(barnesg_complex n, barnesg_complex k)
    barnesg_complexl barnesg_cbinoml(barnesg_complexl n, barnesg_complexl k)
    void barnesg_binomf_array(const float *n, ptrdiff_t n_step, const float *k, ptrdiff_t k_step, float *out,
                              size_t length)
    void barnesg_binom_array(const double *n, ptrdiff_t n_step, const double *k, ptrdiff_t k_step,
                             double *out, size_t length)
    void barnesg_binoml_array(const long double *n, ptrdiff_t n_step, const long double *k, ptrdiff_t k_step,
                              long double *out, size_t length)
    void barnesg_cbinomf_array(const barnesg_complexf *n, ptrdiff_t n_step,
                               const barnesg_complexf *k, ptrdiff_t k_step, barnesg_complexf *out,
                               size_t length)
    void barnesg_cbinom_array(const barnesg_complex *n, ptrdiff_t n_step,
                              const barnesg_complex *k, ptrdiff_t k_step, barnesg_complex *out,
                              size_t length)
    void barnesg_cbinoml_array(const barnesg_complexl *n, ptrdiff_t n_step,
                               const barnesg_complexl *k, ptrdiff_t k_step, barnesg_complexl *out,
                               size_t length)

    float barnesg_binomlnf(float n, float k)
    double barnesg_binomln(double n, double k)
    long double barnesg_binomlnl(long double n, long double k)
    void barnesg_binomlnf_array(const float *n, ptrdiff_t n_step, const float *k, ptrdiff_t k_step,
                                float *out, size_t length)
    void barnesg_binomln_array(const double *n, ptrdiff_t n_step, const double *k, ptrdiff_t k_step,
                               double *out, size_t length)
    void barnesg_binomlnl_array(const long double *n, ptrdiff_t n_step,
                                const long double *k, ptrdiff_t k_step, long double *out, size_t length)

    float barnesg_multigammalnf(float a, float d)
    double barnesg_multigammaln(double a, double d)
    long double barnesg_multigammalnl(long double a, long double d)
    barnesg_complexf barnesg_cmultigammalnf(barnesg_complexf a, barnesg_complexf d)
    barnesg_complex barnesg_cmultigammaln(barnesg_complex a, barnesg_complex d)
    barnesg_complexl barnesg_cmultigammalnl(barnesg_complexl a, barnesg_complexl d)
    void barnesg_multigammalnf_array(const float *a, ptrdiff_t a_step, const float *d, ptrdiff_t d_step,
                                     float *out, size_t n)
    void barnesg_multigammaln_array(const double *a, ptrdiff_t a_step, const double *d, ptrdiff_t d_step,
                                    double *out, size_t n)
    void barnesg_multigammalnl_array(const long double *a, ptrdiff_t a_step,
                                     const long double *d, ptrdiff_t d_step, long double *out, size_t n)
    void barnesg_cmultigammalnf_array(const barnesg_complexf *a, ptrdiff_t a_step,
                                      const barnesg_complexf *d, ptrdiff_t d_step, barnesg_complexf *out,
                                      size_t n)
    void barnesg_cmultigammaln_array(const barnesg_complex *a, ptrdiff_t a_step,
                                     const barnesg_complex *d, ptrdiff_t d_step, barnesg_complex *out,
                                     size_t n)
    void barnesg_cmultigammalnl_array(const barnesg_complexl *a, ptrdiff_t a_step,
                                      const barnesg_complexl *d, ptrdiff_t d_step, barnesg_complexl *out,
                                      size_t n)

    float barnesg_gammaln_remainderf(float x)
    double barnesg_gammaln_remainder(double x)
    long double barnesg_gammaln_remainderl(long double x)
    void barnesg_gammaln_remainderf_array(const float *x, float *out, size_t n)
    void barnesg_gammaln_remainder_array(const double *x, double *out, size_t n)
    void barnesg_gammaln_remainderl_array(const long double *x, long double *out, size_t n)

    float barnesg_digamma_remainderf(float x)
    double barnesg_digamma_remainder(double x)
    long double barnesg_digamma_remainderl(long double x)
    void barnesg_digamma_remainderf_array(const float *x, float *out, size_t n)
    void barnesg_digamma_remainder_array(const double *x, double *out, size_t n)
    void barnesg_digamma_remainderl_array(const long double *x, long double *out, size_t n)

    float barnesg_poissonlnf(float k, float mean)
    double barnesg_poissonln(double k, double mean)
    long double barnesg_poissonlnl(long double k, long double mean)
    void barnesg_poissonlnf_array(const float *k, ptrdiff_t k_step, const float *mean, ptrdiff_t mean_step,
                                  float *out, size_t n)
    void barnesg_poissonln_array(const double *k, ptrdiff_t k_step, const double *mean, ptrdiff_t mean_step,
                                 double *out, size_t n)
    void barnesg_poissonlnl_array(const long double *k, ptrdiff_t k_step,
                                  const long double *mean, ptrdiff_t mean_step, long double *out, size_t n)

    float barnesg_logdoublegammaf(float x, float b)
    double barnesg_logdoublegamma(double x, double b)
    long double barnesg_logdoublegammal(long double x, long double b)
    barnesg_complexf barnesg_clogdoublegammaf(barnesg_complexf z, barnesg_complexf b)
    barnesg_complex barnesg_clogdoublegamma(barnesg_complex z, barnesg_complex b)
    barnesg_complexl barnesg_clogdoublegammal(barnesg_complexl z, barnesg_complexl b)
    void barnesg_logdoublegammaf_array(const float *x, ptrdiff_t x_step, const float *b, ptrdiff_t b_step,
                                       float *out, size_t n)
    void barnesg_logdoublegamma_array(const double *x, ptrdiff_t x_step, const double *b, ptrdiff_t b_step,
                                      double *out, size_t n)
    void barnesg_logdoublegammal_array(const long double *x, ptrdiff_t x_step,
                                       const long double *b, ptrdiff_t b_step, long double *out, size_t n)
    void barnesg_clogdoublegammaf_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                        const barnesg_complexf *b, ptrdiff_t b_step, barnesg_complexf *out,
                                        size_t n)
    void barnesg_clogdoublegamma_array(const barnesg_complex *z, ptrdiff_t z_step,
                                       const barnesg_complex *b, ptrdiff_t b_step, barnesg_complex *out,
                                       size_t n)
    void barnesg_clogdoublegammal_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                        const barnesg_complexl *b, ptrdiff_t b_step, barnesg_complexl *out,
                                        size_t n)

    float barnesg_logdoublesinef(float x, float b)
    double barnesg_logdoublesine(double x, double b)
    long double barnesg_logdoublesinel(long double x, long double b)
    barnesg_complexf barnesg_clogdoublesinef(barnesg_complexf z, barnesg_complexf b)
    barnesg_complex barnesg_clogdoublesine(barnesg_complex z, barnesg_complex b)
    barnesg_complexl barnesg_clogdoublesinel(barnesg_complexl z, barnesg_complexl b)
    void barnesg_logdoublesinef_array(const float *x, ptrdiff_t x_step, const float *b, ptrdiff_t b_step,
                                      float *out, size_t n)
    void barnesg_logdoublesine_array(const double *x, ptrdiff_t x_step, const double *b, ptrdiff_t b_step,
                                     double *out, size_t n)
    void barnesg_logdoublesinel_array(const long double *x, ptrdiff_t x_step,
                                      const long double *b, ptrdiff_t b_step, long double *out, size_t n)
    void barnesg_clogdoublesinef_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                       const barnesg_complexf *b, ptrdiff_t b_step, barnesg_complexf *out,
                                       size_t n)
    void barnesg_clogdoublesine_array(const barnesg_complex *z, ptrdiff_t z_step,
                                      const barnesg_complex *b, ptrdiff_t b_step, barnesg_complex *out,
                                      size_t n)
    void barnesg_clogdoublesinel_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                       const barnesg_complexl *b, ptrdiff_t b_step, barnesg_complexl *out,
                                       size_t n)

    float barnesg_logupsilonf(float x, float b)
    double barnesg_logupsilon(double x, double b)
    long double barnesg_logupsilonl(long double x, long double b)
    barnesg_complexf barnesg_clogupsilonf(barnesg_complexf z, barnesg_complexf b)
    barnesg_complex barnesg_clogupsilon(barnesg_complex z, barnesg_complex b)
    barnesg_complexl barnesg_clogupsilonl(barnesg_complexl z, barnesg_complexl b)
    void barnesg_logupsilonf_array(const float *x, ptrdiff_t x_step, const float *b, ptrdiff_t b_step,
                                   float *out, size_t n)
    void barnesg_logupsilon_array(const double *x, ptrdiff_t x_step, const double *b, ptrdiff_t b_step,
                                  double *out, size_t n)
    void barnesg_logupsilonl_array(const long double *x, ptrdiff_t x_step,
                                   const long double *b, ptrdiff_t b_step, long double *out, size_t n)
    void barnesg_clogupsilonf_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                    const barnesg_complexf *b, ptrdiff_t b_step, barnesg_complexf *out,
                                    size_t n)
    void barnesg_clogupsilon_array(const barnesg_complex *z, ptrdiff_t z_step,
                                   const barnesg_complex *b, ptrdiff_t b_step, barnesg_complex *out,
                                   size_t n)
    void barnesg_clogupsilonl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                    const barnesg_complexl *b, ptrdiff_t b_step, barnesg_complexl *out,
                                    size_t n)

    float barnesg_logdoublebarnesgf(float x, float tau)
    double barnesg_logdoublebarnesg(double x, double tau)
    long double barnesg_logdoublebarnesgl(long double x, long double tau)
    barnesg_complexf barnesg_clogdoublebarnesgf(barnesg_complexf z, barnesg_complexf tau)
    barnesg_complex barnesg_clogdoublebarnesg(barnesg_complex z, barnesg_complex tau)
    barnesg_complexl barnesg_clogdoublebarnesgl(barnesg_complexl z, barnesg_complexl tau)
    void barnesg_logdoublebarnesgf_array(const float *x, ptrdiff_t x_step,
                                         const float *tau, ptrdiff_t tau_step, float *out, size_t n)
    void barnesg_logdoublebarnesg_array(const double *x, ptrdiff_t x_step,
                                        const double *tau, ptrdiff_t tau_step, double *out, size_t n)
    void barnesg_logdoublebarnesgl_array(const long double *x, ptrdiff_t x_step,
                                         const long double *tau, ptrdiff_t tau_step, long double *out,
                                         size_t n)
    void barnesg_clogdoublebarnesgf_array(const barnesg_complexf *z, ptrdiff_t z_step,
                                          const barnesg_complexf *tau, ptrdiff_t tau_step,
                                          barnesg_complexf *out, size_t n)
    void barnesg_clogdoublebarnesg_array(const barnesg_complex *z, ptrdiff_t z_step,
                                         const barnesg_complex *tau, ptrdiff_t tau_step,
                                         barnesg_complex *out, size_t n)
    void barnesg_clogdoublebarnesgl_array(const barnesg_complexl *z, ptrdiff_t z_step,
                                          const barnesg_complexl *tau, ptrdiff_t tau_step,
                                          barnesg_complexl *out, size_t n)

    barnesg_dd barnesg_loggamma_dd(barnesg_dd x)
    barnesg_complex_dd barnesg_cloggamma_dd(barnesg_complex_dd z)
    barnesg_dd barnesg_logbarnesg_dd(barnesg_dd x)
    barnesg_complex_dd barnesg_clogbarnesg_dd(barnesg_complex_dd z)
    void barnesg_loggamma_dd_array(const barnesg_dd *x, barnesg_dd *out, size_t n)
    void barnesg_cloggamma_dd_array(const barnesg_complex_dd *z, barnesg_complex_dd *out, size_t n)
    void barnesg_logbarnesg_dd_array(const barnesg_dd *x, barnesg_dd *out, size_t n)
    void barnesg_clogbarnesg_dd_array(const barnesg_complex_dd *z, barnesg_complex_dd *out, size_t n)

    # End of the generated part.
