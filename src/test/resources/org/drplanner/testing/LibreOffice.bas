REM Runs inside LibreOffice for the class of this name. Each order is a file of lines, and gets an answer file.
Dim book As Object

Sub Serve(folder As String)
  Dim words(4) As String
  Dim orders As Long
  Do
    If FileExists(folder & "/order") Then
      channel = FreeFile
      Open folder & "/order" For Input As #channel
      For i = 0 To 4
        If Not EOF(channel) Then Line Input #channel, words(i)
      Next
      Close #channel
      Kill folder & "/order"
      answer = Obey(words)
      Open folder & "/writing" For Output As #channel
      Print #channel, answer
      Close #channel
      orders = orders + 1
      Name folder & "/writing" As folder & "/answer" & orders
    End If
    Wait 20
  Loop
End Sub

Function Obey(words) As String
  On Error GoTo Failed
  Obey = ""
  Select Case words(0)
    Case "open": book = StarDesktop.loadComponentFromURL(words(1), "_blank", 0, Array())
    Case "save": book.store()
    Case "close": book.close(True)
    Case "recalculate": book.calculateAll()
    Case "read": Obey = Place(words).getString()
    Case "value": If Place(words).getError() = 0 Then Obey = Str(Place(words).getValue()) Else Obey = "Failed: " & Place(words).getString()
    Case "type": Place(words).setFormula(words(3))
    Case "insert row": Place(words).getRows().insertByIndex(0, 1)
    Case "delete row": Place(words).getRows().removeByIndex(0, 1)
    Case "insert column": Place(words).getColumns().insertByIndex(0, 1)
    Case "insert cell": book.Sheets.getByName(words(1)).insertCells(Place(words).getRangeAddress(), com.sun.star.sheet.CellInsertMode.DOWN)
    Case "move": Move(book.Sheets.getByName(words(1)), words(2), words(3))
    Case "insert sheet": book.Sheets.insertNewByName(words(1), 0)
    Case "rename sheet": book.Sheets.getByName(words(1)).setName(words(2))
    Case "delete sheet": book.Sheets.removeByName(words(1))
    Case Else: Obey = "Failed: no such order"
  End Select
  Exit Function
Failed:
  Obey = "Failed: " & Error$
End Function

Function Place(words) As Object
  Place = book.Sheets.getByName(words(1)).getCellRangeByName(words(2))
End Function

Sub Move(sheet As Object, cells As String, corner As String)
  sheet.moveRange(sheet.getCellRangeByName(corner).getCellAddress(), sheet.getCellRangeByName(cells).getRangeAddress())
End Sub
