-- Works in call.cwl as a user would, and records what Neovim shows. neovim.test.js checks the record.
local observed = {}

local function await(what, condition)
  assert(vim.wait(120000, condition, 20), 'Timed out waiting for ' .. what)
end

local function problems(buffer)
  return vim.tbl_map(function(diagnostic)
    return (diagnostic.lnum + 1) .. ': ' .. diagnostic.message
  end, vim.diagnostic.get(buffer, { severity = { min = vim.diagnostic.severity.WARN } }))
end

local function await_problems(buffer)
  await('a problem', function() return #problems(buffer) > 0 end)
  return problems(buffer)
end

local function await_no_problems(buffer)
  await('the end of the problems', function() return #problems(buffer) == 0 end)
end

local function lines(buffer)
  return vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
end

local function go_to(text)
  assert(vim.fn.search(text, 'cew') > 0, 'Not found: ' .. text)
end

local function request(method)
  local params = vim.lsp.util.make_position_params(0, 'utf-16')
  local _, response = next(vim.lsp.buf_request_sync(0, method, params, 120000))
  return response.result
end

local function completions_at(text)
  go_to(text)
  return vim.tbl_map(function(item) return item.label end, request('textDocument/completion').items)
end

-- Starts a workflow from its snippet, connects its step with the first quick fix, and asks what a field means.
local function write_workflow()
  vim.cmd('edit new.cwl')
  local buffer = vim.api.nvim_get_current_buf()
  for _, item in ipairs(request('textDocument/completion').items) do
    if item.label == 'Workflow' then vim.lsp.util.apply_text_edits({ item.textEdit }, buffer, 'utf-16') end
  end
  vim.cmd('%s,run: ,run: tools/sort.cwl,')
  await('the missing input', function() return table.concat(problems(buffer)):find('unsorted') end)
  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.lsp.buf.code_action()
  await_no_problems(buffer)
  observed.written = table.concat(lines(buffer), '\n')
  go_to('^ *ru')
  observed.help = request('textDocument/hover').contents.value
end

local function main()
  local caller = vim.api.nvim_get_current_buf()
  observed.filetype = vim.bo.filetype
  await('the server', function()
    local _, client = next((vim.lsp.get_clients or vim.lsp.get_active_clients)())
    return client and client.initialized
  end)

  go_to('run: tools/pile')
  vim.lsp.buf.definition()
  await('the tool', function() return vim.api.nvim_get_current_buf() ~= caller end)
  local tool = vim.api.nvim_get_current_buf()
  observed.definition = vim.fn.expand('%:.')

  vim.cmd('%s/bams:/alignments:/')
  observed.broken = await_problems(caller)
  vim.cmd('%s/alignments:/bams:/')
  await_no_problems(caller)

  observed.inputs = completions_at('inputs\\.r')
  vim.api.nvim_set_current_buf(caller)
  observed.sources = completions_at('bams: pre')

  go_to('^ *refer')
  local before = lines(tool)
  vim.lsp.buf.rename('fasta')
  await('the rename', function() return not vim.deep_equal(lines(tool), before) end)
  observed.renamed = { tool = lines(tool), caller = lines(caller) }

  vim.cmd('edit call-job.yml')
  vim.cmd('%s/genome.fa/genom.fa/')
  observed.job = await_problems(0)

  write_workflow()

  -- On Linux, Neovim does not tell a server of changes on disk.
  await_no_problems(caller)
  os.remove('prepare.cwl')
  observed.deleted = await_problems(caller)
end

vim.schedule(function()
  local ok, err = pcall(main)
  if ok then
    vim.fn.writefile({ vim.fn.json_encode(observed) }, os.getenv('RESULT_FILE'))
  else
    io.stderr:write(tostring(err), '\n', vim.inspect(observed), '\n')
  end
  vim.cmd(ok and 'qall!' or 'cquit')
end)
